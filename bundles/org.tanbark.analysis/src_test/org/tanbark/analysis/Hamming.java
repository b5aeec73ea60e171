package org.tanbark.analysis;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tanbark.core.analysis.Bounds;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Cycle;
import org.tanbark.core.code.ParityCheckMatrix;

/** The [7,4,3] Hamming code, with findings that can be checked by eye. */
final class Hamming {
  static final Code CODE =
      Code.of(ParityCheckMatrix.of("1010101", "0110011", "0001111"))
          .withOrigin("hamming")
          .withNote("a note")
          .withPunctured(6);

  private Hamming() {}

  static AnalysisResult.Entry entry(String spec, Finding finding) {
    return new AnalysisResult.Entry(spec, finding, 0.25, Optional.of(Duration.ofSeconds(2)));
  }

  static Finding distance(int lower) {
    return Finding.of("Minimum distance")
        .withBounds(new Bounds(lower, "search", 3, "a word"))
        .withWitness(Witness.Codeword.of(new int[] {0, 1, 2}))
        .withFact("multiplicity", "Words", lower == 3 ? 7 : null);
  }

  /** Holds every kind of witness and value. */
  static AnalysisResult result() {
    var point = Witness.Pseudocodeword.of(new long[] {0, 0, 1, 0, 1, 1, 2});
    var weights =
        new Finding.Table(
            "weights",
            "Weights",
            List.of("weight", "words"),
            List.of(List.of(3, BigInteger.TWO.pow(70)), Arrays.asList(0.5, null)));
    return AnalysisResult.of(CODE)
        .with(entry("distance:count=true", distance(3).withTable(weights)))
        .with(
            entry(
                "stopping",
                Finding.of("Stopping")
                    .withBounds(new Bounds(2, "tree", 3, "a set"))
                    .withWitness(Witness.StoppingSet.of(new int[] {2, 4, 5}))
                    .withComplete(false)))
        .with(
            entry(
                "pseudoweight",
                Finding.of("Pseudoweight")
                    .withBounds(new Bounds(2.5, "LP", 25.0 / 7, "a point", 1e-7))
                    .withWitness(point)
                    .withNote("early")))
        .with(
            entry(
                "girth",
                Finding.of("Takes a reserved key")
                    .withFact("notes", "So does this", true)
                    .withWitness(new Witness.GraphCycle(new Cycle(List.of(2, 6), List.of(0, 1))))
                    .withWitness(new Witness.TrappingSet(List.of(2, 6), 1, true))));
  }
}
