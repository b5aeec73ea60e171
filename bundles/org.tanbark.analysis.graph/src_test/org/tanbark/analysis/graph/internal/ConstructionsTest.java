package org.tanbark.analysis.graph.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;
import org.tanbark.core.symmetry.Symmetry;

/** The graphs of all three construction bundles, which this bundle's tests see together. */
class ConstructionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          type1a:g=6 10 10 4 6 4
          type1a:g=8 22 22 4 8 6
          type1a:g=10 46 46 10 10 10
          type1a:g=12 94 94 14 10 10
          type1b:q=2 5 5 1 10 5
          type1b:q=3 10 10 3 6 4
          type1b:q=4 17 17 5 6 5
          type1b:q=5 26 26 7 6 6
          type1b:q=7 50 50 11 6 8
          type1b:q=8 65 65 31 6 9
          type1b:q=16 257 257 161 6 17
          type1b:q=32 1025 1025 751 6 33
          type2:q=2,layers=3 7 7 3 6 4
          type2:q=3,layers=3 13 13 1 6 5
          type2:q=4,layers=3 21 21 11 6 6
          pg:q=8 73 73 45 6 10
          pg:q=16 273 273 191 6 18
          pg:q=32 1057 1057 813 6 34
          eg:q=3 8 8 0 6 4
          eg:q=4 15 15 7 6 5
          eg:q=8 63 63 37 6 9
          eg:q=16 255 255 175 6 17
          eg:q=32 1023 1023 781 6 33
          type2:q=2,layers=4 15 15 5 8 6
          type2:q=3,layers=4 40 40 15 8 8
          type2:q=4,layers=4 85 85 35 8 10
          type2:q=5,layers=4 156 156 65 8 12
          type2:q=8,layers=4 585 585 287 8 18
          type2:q=3,layers=4,connection=dual 40 40 15 8 8
          type2:q=5,layers=4,connection=dual 156 156 65 8 12
          type2:q=2,layers=4,connection=paper 15 15 5 8 6
          type2:q=3,layers=4,connection=paper 40 40 13 6 5
          type2:q=4,layers=4,connection=paper 85 85 35 8 10
          type2:q=8,layers=4,connection=paper 585 585 260 6 10
          tanner:p=31 155 93 64 8 6
          array:p=11,rows=5 121 55 70 6 6
          """)
  void parametersEqualIndependentValues(
      String spec, int n, int m, int k, int girth, int treeBound) {
    Code code = build(spec);
    assertEquals(
        List.of(n, m, k, girth, treeBound),
        List.of(
            code.length(),
            code.matrix().rows(),
            code.dimension(),
            code.girth().orElseThrow(),
            code.treeBound()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          type1a:g=8 8bbd06fae2545da3
          type1a:g=12 b3d0dff7a0e5b068
          type1a:g=12,search=true 5529c2015787b7b0
          type1a:g=14 49df5d3e4f05df51
          type1a:g=16,seed=2 4c520e2e74ab91cd
          type1b:q=9 41c59e72405fd9da
          pg:q=27 5c1bdbca89ea3b2e
          eg:q=16 f64ebdae5e373c12
          type2:q=9,layers=4 2b65bcb46366d579
          type2:q=4,layers=4,connection=dual 4bcff1a2c2c27d96
          type2:q=8,layers=4,connection=paper 7769a69179530997
          random:n=1008,m=504 936c1213efec9561
          random:n=21,m=10,seed=7 481f1ab57d35f368
          peg:n=504,m=252 e5435d8323d474cc
          array:p=11,rows=5 b5feb4490f0cd676
          tanner:p=31 4eedd86338c3cafc
          """)
  void aSpecGivesTheSameMatrixInEveryRelease(String spec, String hash) {
    assertEquals(hash, build(spec).matrix().sha256().substring(0, hash.length()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          type1b:q=9 5 []
          type1b:q=16 5 [18]
          pg:q=9 1 []
          pg:q=32 1 [34]
          eg:q=32 1 [33]
          type2:q=8,layers=4 1 [18]
          type2:q=9,layers=4 1 [20]
          type2:q=4,layers=4,connection=dual 1 [10]
          type2:q=9,layers=4,connection=dual 1 []
          type2:q=5,layers=4,connection=paper 8 []
          array:p=7,rows=4 1 []
          tanner:p=61 1 []
          """)
  void automorphismsAndLightWordsHold(String spec, int orbits, String weights) {
    Code code = build(spec);
    Set<Set<Integer>> checks = checks(code, IntStream.range(0, code.length()).boxed().toList());
    code.hints(Hint.Automorphism.class)
        .forEach(map -> assertEquals(checks, checks(code, map.image())));
    assertEquals(orbits, Symmetry.of(code).orbitCount());
    List<int[]> words =
        code.hints(Hint.LightWord.class).stream()
            .map(word -> word.positions().stream().distinct().mapToInt(v -> v).toArray())
            .toList();
    assertEquals(weights, words.stream().map(word -> word.length).toList().toString());
    words.forEach(word -> assertEquals(0, code.matrix().unsatisfiedChecks(word).length));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type1a:g=8",
        "type1a:g=10",
        "type1b:q=4",
        "pg:q=3",
        "eg:q=4",
        "type2:q=3,layers=4"
      })
  void treeLayersHoldEveryNodeOnceAndEdgesJoinNeighbouringLayers(String spec) {
    Code code = build(spec);
    List<Hint.Layer> layers = code.hints(Hint.TreeLayers.class).getFirst().layers();
    var depth = new HashMap<Integer, Integer>();
    for (Hint.Layer layer : layers) {
      layer
          .nodes()
          .forEach(
              node ->
                  assertNull(depth.put(layer.variables() ? node : ~node, layers.indexOf(layer))));
    }
    assertEquals(code.length() + code.matrix().rows(), depth.size());
    for (int v = 0; v < code.length(); v++) {
      for (int check : code.matrix().column(v)) {
        assertEquals(1, Math.abs(depth.get(v) - depth.get(~check)));
      }
    }
  }

  @Test
  void theSearchReachesGirthTwelveAndItsPermutationsCanBeTypedBack() {
    Code found = build("type1a:g=12,search=true");
    assertEquals(OptionalInt.of(12), found.girth());
    String own =
        found.hints(Hint.Exhibit.class).getFirst().rows().stream()
            .map(row -> String.join("=", row))
            .collect(Collectors.joining(","));
    assertEquals(found.matrix(), build("type1a:g=12," + own).matrix());
  }

  @ParameterizedTest
  @ValueSource(strings = {"random:n=273,m=82", "random:n=5000,m=1001,dv=4", "random:n=26,m=13"})
  void aRandomCodeHasEvenRowsAndNoFourCycle(String spec) {
    Code code = build(spec);
    var degrees =
        IntStream.range(0, code.matrix().rows()).map(code.matrix()::rowDegree).summaryStatistics();
    assertTrue(degrees.getMax() - degrees.getMin() <= 1);
    assertTrue(code.girth().orElseThrow() >= 6);
    assertEquals(List.of(), code.notes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type1a:g=12|girth is 10, not 12
          type1a:g=14|girth is 12, not 14
          type1b:q=2|girth is 10, not 6
          type2:q=3,layers=4,connection=paper|girth is 6, not 8
          pg:q=5|k = 1
          eg:q=5|k = 0
          random:n=4,m=3|18 4-cycles
          """)
  void aClaimThatFailsGetsANote(String spec, String text) {
    assertTrue(build(spec).notes().getFirst().contains(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pg:q=1024|largest valid q is 367
          type2:q=128,layers=4|largest valid q is 83
          type2:q=4,connection=dual|add layers=4
          type1a:g=8,pi=(0,4),tau=(),tau2=()|0 to 3
          type1a:g=8,pi=(0,1)(1,2),tau=(),tau2=()|1 twice
          type1a:g=8,pi=(0,1)|tau is missing
          random:n=9,m=2|largest valid dv is 2
          array:p=2003|largest valid p is 1409
          tanner:p=37|nearest valid p is 31
          """)
  void aRefusalNamesAValidChoice(String spec, String text) {
    String message = assertThrows(InvalidInputException.class, () -> build(spec)).getMessage();
    assertTrue(message.contains(text), message);
  }

  private static Code build(String spec) {
    return Examples.CATALOG.construct(spec);
  }

  private static Set<Set<Integer>> checks(Code code, List<Integer> image) {
    return Arrays.stream(code.matrix().rowLists())
        .map(row -> Arrays.stream(row).mapToObj(image::get).collect(Collectors.toSet()))
        .collect(Collectors.toSet());
  }
}
