/**
 * Minimum distance and stopping distance. A {@code Hunter} finds light sets and so lowers the upper
 * bound, a {@code Sweep} rules out every set up to a weight and so raises the lower bound, and the
 * {@code Prover} schedules them until the bounds in the {@code Ledger} meet.
 */
@NullMarked
package org.tanbark.analysis.distance.internal;

import org.jspecify.annotations.NullMarked;
