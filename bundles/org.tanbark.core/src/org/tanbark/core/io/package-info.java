/** Files that are replaced whole or not at all. */
@NullMarked
package org.tanbark.core.io;

import org.jspecify.annotations.NullMarked;
