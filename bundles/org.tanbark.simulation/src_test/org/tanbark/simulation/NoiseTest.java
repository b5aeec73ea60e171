package org.tanbark.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.decoding.Channel;
import org.tanbark.core.decoding.Noise;

class NoiseTest {
  private static final Catalog CATALOG = Catalog.discover();

  private static Noise noise(String id, double point) {
    var channel = CATALOG.configure(Channel.class, id);
    return channel.service().at(point, 0.5, channel.arguments());
  }

  private static void assertNear(double probability, long hits, long trials, String what) {
    assertEquals(
        probability * trials,
        hits,
        4.5 * Math.sqrt(trials * probability * (1 - probability)),
        what);
  }

  /** At rate 1/2 and 0 dB the variance is 1, so an LLR is 2 + 2 z, and 15.87% are negative. */
  @Test
  void bothTailsOfTheGaussianNoiseFollowTheNormalDistribution() {
    Noise noise = noise("awgn", 0);
    byte[] word = new byte[10_000];
    float[] llr = new float[word.length];
    long[][] beyond = new long[2][11];
    int frames = 5000;
    for (int frame = 0; frame < frames; frame++) {
      noise.transmit(frame, word, llr);
      for (float value : llr) {
        beyond[value < 2 ? 0 : 1][Math.min(10, (int) Math.abs(value - 2))]++;
      }
    }
    for (long[] side : beyond) {
      for (int halves = 0; halves <= 10; halves++) {
        assertNear(
            Erf.erfc(halves / 2.0 / Math.sqrt(2)) / 2,
            Arrays.stream(side, halves, 11).sum(),
            (long) frames * word.length,
            halves / 2.0 + " sigma");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"bsc,0.1,0.1", "bsc,0.001,0.001", "bec,0.3,0.15"})
  void aBinaryChannelHitsItsShareOfBits(String id, double p, double negative) {
    float[] llr = new float[1_000_000];
    noise(id, p).transmit(1, new byte[llr.length], llr);
    assertNear(
        negative,
        IntStream.range(0, llr.length).filter(i -> Float.floatToRawIntBits(llr[i]) < 0).count(),
        llr.length,
        id);
  }
}
