package org.tanbark.decoder.reference.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.decoding.Decoder;

class ReferenceDecodersTest {
  private static final Catalog CATALOG =
      Catalog.of(new MaximumLikelihood(), new OrderedStatistics(), new LinearProgramming());

  private static byte[] decode(String spec, Code code, float... llr) {
    var decoder = CATALOG.configure(Decoder.class, spec);
    byte[] word = new byte[llr.length];
    decoder.service().prepare(code, decoder.arguments()).decode(llr, word);
    return word;
  }

  @Property(tries = 300, seed = "21")
  void eachFindsTheLikeliestOfAllWordsOrLpSaysThatItFailed(@ForAll long seed) {
    var random = new Random(seed);
    int n = 3 + random.nextInt(8);
    var matrix =
        ParityCheckMatrix.ofRows(
            n,
            IntStream.range(0, 1 + random.nextInt(n))
                .mapToObj(_ -> IntStream.range(0, n).filter(_ -> random.nextInt(3) == 0).toArray())
                .toArray(int[][]::new));
    float[] llr = new float[n];
    for (int i = 0; i < n; i++) {
      llr[i] = (float) random.nextGaussian(0.5, 2);
    }
    byte[] likeliest =
        IntStream.range(0, 1 << n)
            .mapToObj(
                bits -> {
                  byte[] word = new byte[n];
                  IntStream.range(0, n).forEach(i -> word[i] = (byte) (bits >> i & 1));
                  return word;
                })
            .filter(matrix::isCodeword)
            .min(
                Comparator.comparingDouble(
                    word -> IntStream.range(0, n).mapToDouble(i -> word[i] * llr[i]).sum()))
            .orElseThrow();

    Code code = Code.of(matrix);
    assertArrayEquals(likeliest, decode("ml", code, llr));
    assertArrayEquals(likeliest, decode("osd:order=" + n, code, llr));
    assertTrue(matrix.isCodeword(decode("osd:order=0", code, llr)));
    byte[] relaxed = decode("lp", code, llr);
    assertTrue(Arrays.equals(likeliest, relaxed) || !matrix.isCodeword(relaxed));
  }

  /** On the Hamming code these costs make (0,0,1/2,0,1/2,1/2,1) cheaper than every codeword. */
  @Test
  void aPseudocodewordIsADetectedError() {
    Code hamming = Code.of(ParityCheckMatrix.of("1010101", "0110011", "0001111"));
    float[] llr = {2, 2, 1, 2, 1, 1, -1.75f};
    assertArrayEquals(new byte[7], decode("ml", hamming, llr));
    assertFalse(hamming.matrix().isCodeword(decode("lp", hamming, llr)));
  }

  @Test
  void onATreeLpIsMaximumLikelihood() {
    assertArrayEquals(
        new byte[] {1, 1, 1}, decode("lp", Code.of(ParityCheckMatrix.of("110", "011")), 1, -3, 1));
  }

  @Test
  void mlRefusesALargeDimensionAndNamesTheWayOut() {
    assertTrue(
        assertThrows(
                InvalidInputException.class,
                () -> decode("ml", Code.of(ParityCheckMatrix.of("1".repeat(40))), new float[40]))
            .getMessage()
            .contains("osd"));
  }
}
