/** Figures, studies of one code, and the reproduction of the paper. */
@NullMarked
package org.tanbark.report;

import org.jspecify.annotations.NullMarked;
