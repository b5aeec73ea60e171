package org.tanbark.decoder.reference.internal;

import java.util.stream.IntStream;

/** Turns LLRs into the cost of deciding 1 at each position. The likeliest word is the cheapest. */
final class Costs {
  private Costs() {}

  /** An infinite LLR becomes a cost that outweighs all the finite ones together. */
  static double[] of(float[] llr) {
    double certain =
        1
            + IntStream.range(0, llr.length)
                .mapToDouble(i -> Math.abs(llr[i]))
                .filter(Double::isFinite)
                .sum();
    return IntStream.range(0, llr.length)
        .mapToDouble(i -> Math.clamp(llr[i], -certain, certain))
        .toArray();
  }
}
