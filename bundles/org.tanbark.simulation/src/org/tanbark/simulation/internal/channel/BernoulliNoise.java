package org.tanbark.simulation.internal.channel;

import org.tanbark.core.InvalidInputException;
import org.tanbark.core.decoding.Noise;
import org.tanbark.core.decoding.VectorApi;

/**
 * Hits each position independently. Of 64 random bits, 60 decide the hit, so that the smallest
 * probabilities are right too, and one is a coin. The LLRs are those of a 0; a 1 negates them.
 *
 * @param threshold the probability of a hit, times 2^60
 * @param intact the LLR of a position that is not hit
 * @param heads the LLR of a hit for one side of the coin
 * @param tails the LLR of a hit for the other
 */
record BernoulliNoise(long threshold, float intact, float heads, float tails) implements Noise {
  static BernoulliNoise of(double probability, float intact, float heads, float tails) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new InvalidInputException("p must be from 0 to 1, but is " + probability);
    }
    return new BernoulliNoise(Math.round(probability * 0x1p60), intact, heads, tails);
  }

  @Override
  public void transmit(long frameKey, byte[] word, float[] llr) {
    var bits = new Xoshiro(frameKey);
    for (int i = 0; i < word.length; i++) {
      long high = Integer.toUnsignedLong(bits.next()) >>> 2;
      int low = bits.next();
      float hit = (low & 1) == 0 ? heads : tails;
      float value = (high << 30 | low >>> 2) < threshold ? hit : intact;
      llr[i] = word[i] == 0 ? value : -value;
    }
  }

  @Override
  public Batch batch(int length, int lanes) {
    return VectorApi.isEnabled() && NoiseLanes.fits(lanes)
        ? BernoulliLanes.of(this)
        : Noise.super.batch(length, lanes);
  }
}
