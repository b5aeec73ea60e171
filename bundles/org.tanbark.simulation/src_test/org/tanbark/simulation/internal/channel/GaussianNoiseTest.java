package org.tanbark.simulation.internal.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Sampling cannot reach 6.5 sigma in a test, so the transform itself is held to Box and Muller's.
 */
class GaussianNoiseTest {
  @Test
  void theRadiusIsRightInEveryOctaveOutToSevenAndAHalfSigma() {
    var random = new Random(1);
    for (int octave = 1; octave <= 40; octave++) {
      for (int i = 0; i < 2000; i++) {
        long bits = random.nextLong() >>> 24 >>> octave;
        double exact = Math.sqrt(-2 * Math.log((bits + 0.5) * 0x1p-40));
        assertEquals(
            exact, GaussianNoise.radius((int) (bits >>> 9) << 1, (int) bits & 511), 2e-6 * exact);
      }
    }
    assertTrue(GaussianNoise.radius(0, 0) > 7.5);
  }

  @Test
  void theAnglesAreEvenlySpreadOverTheCircle() {
    for (int step = -(1 << 21); step < 1 << 21; step += 997) {
      double angle = (step + 0.5) * Math.PI / (1 << 22);
      float half = GaussianNoise.sineOfHalfAngle(step << 10);
      assertEquals(Math.sin(angle), GaussianNoise.sine(half), 2e-6);
      assertEquals(Math.cos(angle), GaussianNoise.cosine(half, step << 10), 2e-6);
      assertEquals(-Math.cos(angle), GaussianNoise.cosine(half, step << 10 | 512), 2e-6);
    }
  }
}
