/** Analyses of the Tanner graph: short cycles, distances and small trapping sets. */
@NullMarked
package org.tanbark.analysis.graph.internal;

import org.jspecify.annotations.NullMarked;
