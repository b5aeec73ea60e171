package org.tanbark.simulation.internal.channel;

import org.tanbark.core.decoding.Frames;

/**
 * The random bits of one frame: Blackman and Vigna's xoshiro128++, started from the frame's key by
 * SplitMix64. It needs only 32-bit additions, shifts and xors, so {@link XoshiroLanes} can run one
 * in every lane of a vector.
 */
final class Xoshiro {
  private int s0;
  private int s1;
  private int s2;
  private int s3;

  Xoshiro(long frameKey) {
    long low = Frames.draw(frameKey, 0);
    long high = Frames.draw(frameKey, 1);
    s0 = (int) low;
    s1 = (int) (low >>> 32);
    s2 = (int) high;
    s3 = (int) (high >>> 32);
  }

  int next() {
    int result = Integer.rotateLeft(s0 + s3, 7) + s0;
    int shifted = s1 << 9;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = Integer.rotateLeft(s3, 11);
    return result;
  }
}
