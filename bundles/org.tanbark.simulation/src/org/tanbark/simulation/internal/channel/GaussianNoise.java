package org.tanbark.simulation.internal.channel;

import org.tanbark.core.decoding.Noise;
import org.tanbark.core.decoding.VectorApi;

/**
 * Gaussian LLRs by the Box-Muller transform, two from every 64 random bits: 40 bits for the radius,
 * which reaches 7.5 standard deviations, and 23 for the angle.
 *
 * <p>The logarithm and the sine are short series in float, because the library's functions round
 * differently in scalar and vector code, and from one processor to another.
 *
 * @param mean the mean LLR of a 0
 * @param deviation the standard deviation of an LLR
 */
record GaussianNoise(float mean, float deviation) implements Noise {
  /** The bits of the float nearest to the root of a half. */
  static final int ROOT_HALF = 0x3f3504f3;

  static final float TWO_LN_2 = 1.3862944f;

  /** A quarter turn over the 2^22 values of the half angle. */
  static final float ANGLE_STEP = (float) (Math.PI / 2 / (1 << 22));

  @Override
  public void transmit(long frameKey, byte[] word, float[] llr) {
    var bits = new Xoshiro(frameKey);
    for (int i = 0; i < word.length; i += 2) {
      int first = bits.next();
      int second = bits.next();
      float radius = radius(first, second) * deviation;
      float sine = sineOfHalfAngle(second);
      llr[i] = radius * cosine(sine, second) + (word[i] == 0 ? mean : -mean);
      if (i + 1 < word.length) {
        llr[i + 1] = radius * sine(sine) + (word[i + 1] == 0 ? mean : -mean);
      }
    }
  }

  @Override
  public Batch batch(int length, int lanes) {
    return VectorApi.isEnabled() && NoiseLanes.fits(lanes)
        ? GaussianLanes.of(this)
        : Noise.super.batch(length, lanes);
  }

  /** The root of -2 ln u, where u is made of 31 bits of the first word and 9 of the second. */
  static float radius(int first, int second) {
    float scaled = (float) (first >>> 1) + (float) ((second & 511) << 1 | 1) * 0x1p-10f;
    // scaled = 2^31 u = 2^exponent mantissa, with the mantissa within a factor root 2 of 1.
    int bits = Float.floatToRawIntBits(scaled);
    int exponent = (bits - ROOT_HALF) >> 23;
    float mantissa = Float.intBitsToFloat(bits - (exponent << 23));
    float s = (mantissa - 1) / (mantissa + 1);
    float s2 = s * s;
    float twiceLog = (((s2 * (4f / 7) + 4f / 5) * s2 + 4f / 3) * s2 + 4) * s;
    return (float) Math.sqrt((float) (31 - exponent) * TWO_LN_2 - twiceLog);
  }

  /** The sine of an angle within an eighth of a turn of zero, from the top 22 bits. */
  static float sineOfHalfAngle(int second) {
    float x = ((float) (second >> 10) + 0.5f) * ANGLE_STEP;
    float x2 = x * x;
    return (((x2 * (-1f / 5040) + 1f / 120) * x2 + -1f / 6) * x2 + 1) * x;
  }

  /** The cosine of the doubled angle, which bit 9 reflects to cover the other half circle. */
  static float cosine(float halfSine, int second) {
    float square = halfSine * halfSine;
    int bits = Float.floatToRawIntBits(1 - square - square);
    return Float.intBitsToFloat(bits ^ (second & 512) << 22);
  }

  static float sine(float halfSine) {
    return (float) Math.sqrt(1 - halfSine * halfSine) * (halfSine + halfSine);
  }
}
