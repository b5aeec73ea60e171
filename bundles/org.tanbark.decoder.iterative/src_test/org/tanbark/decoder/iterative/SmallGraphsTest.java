package org.tanbark.decoder.iterative;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.decoding.Decoder;

/** Frames small enough to decode on paper. */
class SmallGraphsTest {
  static final List<String> SOFT =
      List.of(
          "sum-product",
          "sum-product:schedule=layered",
          "min-sum",
          "min-sum:schedule=layered",
          "min-sum:precision=int8",
          "min-sum:precision=int8,schedule=layered");

  private static final Catalog CATALOG = Catalog.discover();
  private static final float SURE = Float.POSITIVE_INFINITY;
  private static final ParityCheckMatrix ONE_CHECK = ParityCheckMatrix.of("111");
  private static final ParityCheckMatrix HAMMING =
      ParityCheckMatrix.of("1101100", "1011010", "0111001");

  /** Any two columns share one row. The complement of a row is a codeword. */
  private static final ParityCheckMatrix FANO =
      ParityCheckMatrix.of(
          "1101000", "0110100", "0011010", "0001101", "1000110", "0100011", "1010001");

  private record Decoded(byte[] word, int iterations, List<float[]> beliefs) {}

  private static Decoded decode(String spec, ParityCheckMatrix matrix, float... llr) {
    var decoder = CATALOG.configure(Decoder.class, spec);
    byte[] word = new byte[llr.length];
    var beliefs = new ArrayList<float[]>();
    int iterations =
        decoder
            .service()
            .prepare(Code.of(matrix), decoder.arguments())
            .trace(llr, word, (_, now) -> beliefs.add(now.clone()));
    return new Decoded(word, iterations, beliefs);
  }

  private static void assertFinite(Decoded decoded) {
    assertFalse(decoded.beliefs().isEmpty());
    for (float[] beliefs : decoded.beliefs()) {
      for (float belief : beliefs) {
        assertTrue(Float.isFinite(belief), Arrays.toString(beliefs));
      }
    }
  }

  @Test
  void sumProductFollowsTheTanhRule() {
    float[] llr = {1.5f, 2, -0.5f};
    float[] beliefs = decode("sum-product", ONE_CHECK, llr).beliefs().getFirst();
    for (int v = 0; v < 3; v++) {
      double t = Math.tanh(llr[(v + 1) % 3] / 2) * Math.tanh(llr[(v + 2) % 3] / 2);
      assertEquals(llr[v] + Math.log((1 + t) / (1 - t)), beliefs[v], 1e-5);
    }
  }

  @Test
  void sumProductKeepsItsPrecisionWhereTanhRoundsToOne() {
    // Two inputs of size 50 give a reply of size 50 - ln 2, against each bit's own sign.
    Decoded decoded = decode("sum-product", ONE_CHECK, 50, 50, -50);
    float ln2 = (float) Math.log(2);
    assertArrayEquals(new float[] {ln2, ln2, -ln2}, decoded.beliefs().getFirst(), 1e-4f);
    assertFinite(decoded);
  }

  @Test
  void minSumScalesAMessageBeforeItTakesOffTheOffset() {
    // The least other sizes are 2, 2 and 6, so the replies are -0.75, -0.75 and 2.75.
    Decoded decoded = decode("min-sum:scale=0.5,offset=0.25", ONE_CHECK, 6, 8, -2);
    assertArrayEquals(new float[] {5.25f, 7.25f, 0.75f}, decoded.beliefs().getFirst());
  }

  @Test
  void aLayeredCheckHearsTheRowsAboveItInTheSameIteration() {
    var chain = ParityCheckMatrix.of("110", "011");
    assertArrayEquals(
        new float[] {4, 2, -3}, decode("min-sum", chain, 5, -1, -2).beliefs().getFirst());
    assertArrayEquals(
        new float[] {4, 2, 2},
        decode("min-sum:schedule=layered", chain, 5, -1, -2).beliefs().getFirst());
  }

  @ParameterizedTest
  @FieldSource("SOFT")
  void certainBitsThatContradictEachOtherLeaveBeliefsFinite(String decoder) {
    assertFinite(decode(decoder, ONE_CHECK, SURE, SURE, -SURE));
  }

  @ParameterizedTest
  @FieldSource("SOFT")
  void certainBitsFillAnErasure(String decoder) {
    assertArrayEquals(new byte[] {0, 1, 1}, decode(decoder, ONE_CHECK, SURE, -SURE, 0).word());
  }

  @ParameterizedTest
  @FieldSource("SOFT")
  void aCheckOfDegreeOneForcesItsBitToZero(String decoder) {
    Decoded decoded = decode(decoder, ParityCheckMatrix.of("100", "011"), -3, -2, -2);
    assertArrayEquals(new byte[] {0, 1, 1}, decoded.word());
    assertFinite(decoded);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum-product",
        "min-sum",
        "min-sum:precision=int8,schedule=layered",
        "bit-flip",
        "gallager-b"
      })
  void anEmptyRowIsIgnoredAndAnEmptyColumnKeepsItsReceivedBit(String decoder) {
    var triangle = ParityCheckMatrix.of("1100", "0000", "0110", "1010");
    assertArrayEquals(new byte[] {0, 0, 0, 1}, decode(decoder, triangle, -1, 3, 3, -2).word());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bit-flip", "bit-flip:rule=majority", "gallager-b"})
  void aHardDecoderCorrectsAnySingleErrorInOneIteration(String decoder) {
    byte[] sent = {0, 0, 1, 0, 1, 1, 1};
    for (int wrong = 0; wrong < sent.length; wrong++) {
      float[] llr = {1, 1, -1, 1, -1, -1, -1};
      llr[wrong] = -llr[wrong];
      Decoded decoded = decode(decoder, FANO, llr);
      assertArrayEquals(sent, decoded.word());
      assertEquals(1, decoded.iterations());
    }
  }

  @Test
  void peelingRecoversOneErasureAfterAnother() {
    // Only the last row starts with a single erasure, and each bit recovered frees the next.
    Decoded decoded = decode("peeling", HAMMING, 0, 0, SURE, SURE, SURE, 0, -SURE);
    assertArrayEquals(new byte[] {1, 1, 0, 0, 0, 1, 1}, decoded.word());
    assertEquals(3, decoded.iterations());
  }

  @Test
  void peelingStopsAtAStoppingSetAndGuessesItsBitsFromTheirSigns() {
    // Every row meets bits 0, 1 and 3 at least twice, though only the zero word fits the rest.
    Decoded decoded = decode("peeling", HAMMING, -0f, 0, SURE, 0, SURE, SURE, SURE);
    assertArrayEquals(new byte[] {1, 0, 0, 0, 0, 0, 0}, decoded.word());
    assertEquals(0, decoded.iterations());
  }
}
