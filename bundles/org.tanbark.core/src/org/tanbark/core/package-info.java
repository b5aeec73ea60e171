/** What every part of Tanbark shares: the error for bad input, progress, and the version. */
@NullMarked
package org.tanbark.core;

import org.jspecify.annotations.NullMarked;
