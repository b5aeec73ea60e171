package org.tanbark.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.decoding.Channel;
import org.tanbark.core.decoding.Decoder;
import org.tanbark.core.decoding.Experiment;
import org.tanbark.core.decoding.FrameDecoder;

/** The contract that every registered decoder keeps. */
class EveryDecoderTest {
  private static final Catalog CATALOG = Catalog.discover();
  private static final Code CODE = CATALOG.construct("eg:q=4");

  static Stream<String> decoders() {
    return Stream.concat(
        CATALOG.all(Decoder.class).stream().map(Decoder::id),
        Stream.of(
            "min-sum:precision=int8",
            "min-sum:precision=int8,schedule=layered,offset=0.5",
            "sum-product:schedule=layered"));
  }

  private static int errors(
      String decoder,
      String channel,
      double point,
      Experiment.Source source,
      long seed,
      int frames) {
    int[] errors = {0};
    new Experiment(
            CODE,
            CATALOG.configure(Decoder.class, decoder),
            CATALOG.configure(Channel.class, channel),
            point,
            source,
            seed)
        .newRunner()
        .run(0, frames, (_, _, _) -> errors[0]++);
    return errors[0];
  }

  @ParameterizedTest
  @MethodSource("decoders")
  void cleanWordsDecodeOnADegenerateGraphAndTheInputIsLeftAlone(String spec) {
    Code code = Code.of(ParityCheckMatrix.of("110100", "011000", "000000", "000010"));
    var decoder = CATALOG.configure(Decoder.class, spec);
    FrameDecoder prepared = decoder.service().prepare(code, decoder.arguments());
    for (float size : new float[] {4, 50, Float.POSITIVE_INFINITY}) {
      float[] llr = {-size, -size, -size, size, size, -size};
      float[] given = llr.clone();
      byte[] word = new byte[6];
      prepared.decode(given, word);
      assertArrayEquals(new byte[] {1, 1, 1, 0, 0, 1}, word);
      assertArrayEquals(llr, given);
    }
  }

  /** Guessing among 2^7 codewords is right in under 1% of frames. */
  @ParameterizedTest
  @MethodSource("decoders")
  void aTieNeverFavoursTheWordThatWasSent(String decoder) {
    assertTrue(errors(decoder, "bsc", 0.5, Experiment.Source.ZERO, 1, 200) >= 190);
    assertTrue(errors(decoder, "bec", 1, Experiment.Source.ZERO, 1, 200) >= 190);
  }

  @ParameterizedTest
  @MethodSource("decoders")
  void aChannelWithoutNoiseGivesNoErrors(String decoder) {
    assertEquals(
        0,
        errors(decoder, "awgn", 100, Experiment.Source.RANDOM, 1, 64)
            + errors(decoder, "bsc", 0, Experiment.Source.RANDOM, 1, 64));
  }

  @ParameterizedTest
  @MethodSource("decoders")
  void theZeroWordAndRandomCodewordsGiveTheSameErrorRate(String decoder) {
    int frames = decoder.equals("lp") ? 300 : 2000;
    Map.of("awgn", 1.0, "bsc", 0.12, "bec", 0.45)
        .forEach(
            (channel, point) -> {
              int zero = errors(decoder, channel, point, Experiment.Source.ZERO, 1, frames);
              int random = errors(decoder, channel, point, Experiment.Source.RANDOM, 2, frames);
              assertTrue(zero > 0, channel);
              assertEquals(
                  zero,
                  random,
                  4 * Math.sqrt((zero + random) * (1 - (zero + random) / (2.0 * frames))),
                  channel);
            });
  }
}
