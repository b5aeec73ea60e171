/**
 * Monte Carlo runs: a {@link org.tanbark.simulation.Plan} goes into a {@link
 * org.tanbark.simulation.Simulation}, and a {@link org.tanbark.simulation.RunResult} comes out.
 */
@NullMarked
package org.tanbark.simulation;

import org.jspecify.annotations.NullMarked;
