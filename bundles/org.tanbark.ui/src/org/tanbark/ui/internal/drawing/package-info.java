/** The parts that draw: matrix, Tanner graph, error rates and decoder trace. */
@NullMarked
package org.tanbark.ui.internal.drawing;

import org.jspecify.annotations.NullMarked;
