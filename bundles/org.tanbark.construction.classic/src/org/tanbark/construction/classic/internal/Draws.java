package org.tanbark.construction.classic.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Seeded choices that are the same in every release. */
final class Draws {
  private final UniformRandomProvider bits;

  Draws(long seed) {
    bits = new SplitMix64(seed);
  }

  /** A number below the bound. Only the generator's 64-bit stream is specified, not its nextInt. */
  int below(int bound) {
    return (int) Math.unsignedMultiplyHigh(bits.nextLong(), bound);
  }
}
