/** Encodes and decodes the words of a text file or a pipe. */
@NullMarked
package org.tanbark.formats;

import org.jspecify.annotations.NullMarked;
