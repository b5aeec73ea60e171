/** The binary formats, which are known by their signatures. */
@NullMarked
package org.tanbark.formats.internal.binary;

import org.jspecify.annotations.NullMarked;
