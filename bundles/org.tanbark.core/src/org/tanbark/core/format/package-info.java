/** Matrix file formats, which are recognised by content. */
@NullMarked
package org.tanbark.core.format;

import org.jspecify.annotations.NullMarked;
