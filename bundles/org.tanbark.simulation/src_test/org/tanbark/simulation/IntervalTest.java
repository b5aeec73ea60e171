package org.tanbark.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntervalTest {
  /** The expected ends are quantiles from SciPy's beta distribution. */
  @Test
  void theFerIntervalIsClopperPearsonFromTenFramesToATrillion() {
    assertFer(3, 10L, 0.066739511, 0.65245285);
    assertFer(100, 5_000L, 0.01630168, 0.02427257);
    assertFer(100, 9_000_000L, 9.0404523e-06, 1.3514072e-05);
    assertFer(100, 11_000_000L, 7.3967324e-06, 1.105697e-05);
    assertFer(1, 1_000_000_000L, 2.5317808e-11, 5.5716434e-09);
    assertFer(100, 1_000_000_000_000L, 8.1363991e-11, 1.2162679e-10);
  }

  @Test
  void withNoErrorsOnlyAnUpperBoundIsKnownAndItAlsoBoundsTheBer() {
    Point clean = point(1000, List.of());

    assertTrue(clean.isUpperBound());
    assertEquals(0, clean.ferInterval().lower());
    assertEquals(1 - Math.pow(0.025, 1e-3), clean.ferInterval().upper(), 1e-12);
    assertEquals(clean.ferInterval(), clean.berInterval());
  }

  @Test
  void whenEveryFrameFailsAlikeTheIntervalsStillHoldTheEstimate() {
    for (int frames : new int[] {1, 2, 1000}) {
      Point all = point(frames, Collections.nCopies(frames, 100));

      assertEquals(Math.pow(0.025, 1.0 / frames), all.ferInterval().lower(), 1e-9);
      assertEquals(1, all.ferInterval().upper());
      assertTrue(all.berInterval().lower() < 0.1 && all.berInterval().upper() > 0.1);
    }
  }

  /** An interval that took the bits for independent would cover about one time in four here. */
  @Test
  void theBerIntervalCoversTheTruthThoughErrorsComeInBursts() {
    var random = new SplittableRandom(3);
    int trials = 500;
    for (double fer : new double[] {0.004, 0.01, 0.04, 0.2, 1}) {
      int frames = fer == 1 ? 100 : 500;
      // One burst in five has 80 bits, the others 5: 20 on average.
      double truth = fer * 20 / 1000;
      long covered =
          Stream.generate(
                  () ->
                      point(
                              frames,
                              IntStream.range(0, frames)
                                  .filter(_ -> random.nextDouble() < fer)
                                  .mapToObj(_ -> random.nextInt(5) == 0 ? 80 : 5)
                                  .toList())
                          .berInterval())
              .limit(trials)
              .filter(interval -> interval.lower() <= truth && truth <= interval.upper())
              .count();
      assertTrue(covered >= 0.94 * trials && covered < trials, fer + ": " + covered);
    }
  }

  private static void assertFer(int errors, long frames, double lower, double upper) {
    Interval interval = point(frames, Collections.nCopies(errors, 1)).ferInterval();
    assertEquals(lower, interval.lower(), lower * 1e-6);
    assertEquals(upper, interval.upper(), upper * 1e-6);
  }

  private static Point point(long frames, List<Integer> bursts) {
    var counts =
        new Counts(
            frames,
            bursts.size(),
            bursts.stream().mapToLong(b -> b).sum(),
            0,
            0,
            bursts.stream().mapToLong(b -> (long) b * b).sum(),
            bursts.stream().mapToInt(b -> b).max().orElse(0));
    return new Point(0, 1000, new Tally(counts, List.of(), List.of()), 1);
  }
}
