package org.tanbark.analysis.distance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tanbark.analysis.distance.internal.Analyses.CATALOG;
import static org.tanbark.analysis.distance.internal.Analyses.assertCounted;
import static org.tanbark.analysis.distance.internal.Analyses.assertExact;
import static org.tanbark.analysis.distance.internal.Analyses.run;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.code.Code;

/** Values from an independent implementation and from the literature. */
class KnownCodesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type1a:g=6                             |  4 |     5 |  4
          type1a:g=8                             |  8 |     9 |  8
          type1a:g=10                            | 10 |     6 | 10
          type1a:g=12                            | 16 |     2 | 16
          type1b:q=2                             |  5 |     1 |
          type1b:q=3                             |  4 |     3 |  4
          type1b:q=4                             |  6 |    12 |  6
          type1b:q=5                             |  8 |     5 |  8
          type1b:q=7                             | 12 |     7 | 11
          type1b:q=8                             | 10 |  4704 | 10
          type2:q=2,layers=3                     |  4 |     7 |  4
          type2:q=3,layers=3                     | 13 |     1 |  6
          type2:q=4,layers=3                     |  6 |   168 |  6
          pg:q=8                                 | 10 | 32704 | 10
          pg:q=16                                | 18 |       | 18
          pg:q=32                                | 34 |       | 34
          eg:q=4                                 |  5 |    18 |  5
          eg:q=8                                 |  9 |  1960 |  9
          eg:q=16                                | 17 |       | 17
          eg:q=32                                | 33 |       | 33
          type2:q=2,layers=4                     |  6 |    10 |  6
          type2:q=3,layers=4                     |  8 |    45 |  8
          type2:q=4,layers=4                     | 10 |   136 | 10
          type2:q=5,layers=4                     | 12 |   325 | 12
          type2:q=8,layers=4                     | 18 |       | 18
          type2:q=3,layers=4,connection=dual     | 10 |   216 | 10
          """)
  void theTreeCodesHaveTheirKnownDistances(
      String spec, int distance, Long words, Integer stopping) {
    Code code = CATALOG.construct(spec);
    if (words == null) {
      assertExact(distance, run("distance:count=false", code));
    } else {
      assertCounted(distance, words, run("distance", code));
    }
    if (stopping != null) {
      assertExact(stopping, run("stopping:count=false", code));
    }
  }

  @Test
  void theLightestWordsOfThePlaneOfOrder16AreItsHyperovals() {
    // The group has order 17,108,582,400. There are q^5 - q^2 regular hyperovals, and one other
    // class, Lunelli and Sce's, with a stabiliser of order 144.
    long hyperovals = (1L << 20) - (1L << 8) + 17_108_582_400L / 144;
    assertCounted(18, hyperovals, run("distance", CATALOG.construct("pg:q=16")));
  }

  @Test
  void aCodeOfDimensionZeroHasNoDistance() {
    Code code = CATALOG.construct("eg:q=3");
    String refusal =
        assertThrows(InvalidInputException.class, () -> run("distance", code)).getMessage();
    assertTrue(refusal.contains("k = 0"), refusal);
  }

  @Test
  void aLowerBoundNamesItsArgument() {
    Code code = CATALOG.construct("type2:q=16");
    assertEquals(
        "tree bound", run("distance:count=false", code).bounds().orElseThrow().lowerArgument());
  }

  @ParameterizedTest
  @CsvSource({
    "aff3ct__CCSDS_64_128.alist, 14, 16",
    "aff3ct__WIMAX_288_576.alist, 13, 24",
    "aff3ct__DEBUG_6_3.alist, 2, 1",
    "commpy__96.33.964.txt, 6, 2",
    "ecc-ldpc__H.alist, 6, 8",
    "ecct__BCH_N31_K16.txt, 7, 155",
    "correcting-codes__H_matrix.csv, 5, 18"
  })
  void publicCodesHaveTheirKnownDistances(String file, int distance, long words) {
    String corpus = System.getenv("TANBARK_CORPUS");
    assumeTrue(corpus != null);
    assertCounted(distance, words, run("distance", CATALOG.load(Path.of(corpus, file).toString())));
  }
}
