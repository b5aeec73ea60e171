/** The commands that read and write matrices and words. */
@NullMarked
package org.tanbark.cli.internal.matrix;

import org.jspecify.annotations.NullMarked;
