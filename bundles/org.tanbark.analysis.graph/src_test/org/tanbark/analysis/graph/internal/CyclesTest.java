package org.tanbark.analysis.graph.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;

class CyclesTest {
  @Property(tries = 400, seed = "1")
  void everyValueEqualsBruteForce(@ForAll long seed) {
    ParityCheckMatrix matrix = Examples.small(seed);
    Code code = Code.of(matrix);
    Finding finding = Examples.run("cycles", code);
    int[][] graph = neighbours(matrix);

    var counts = new ArrayList<List<Object>>();
    code.girth().stream()
        .flatMap(g -> IntStream.of(g, g + 2, g + 4))
        .forEach(
            length -> counts.add(List.of((long) length, cycles(graph, matrix.columns(), length))));
    assertEquals(counts, Examples.rows(finding, "counts"));

    Map<Object, Object> localGirths = new HashMap<>();
    for (int v = 0; v < matrix.columns(); v++) {
      localGirths.merge(localGirth(graph, v), 1L, (a, b) -> (long) a + (long) b);
    }
    assertEquals(
        localGirths,
        Examples.rows(finding, "localGirths").stream()
            .collect(Collectors.toMap(List::getFirst, List::getLast)));

    List<Map<Integer, Integer>> distances =
        IntStream.range(0, graph.length).mapToObj(u -> distances(graph, u, -1)).toList();
    long diameter =
        distances.stream().mapToInt(from -> Collections.max(from.values())).max().orElseThrow();
    assertEquals(Optional.of(diameter), finding.fact("diameter"));
    assertEquals(
        Optional.of(distances.stream().map(Map::keySet).distinct().count()),
        finding.fact("components"));
    assertTrue(finding.complete());
  }

  @Test
  void theTannerCodeHasItsPublishedCounts() {
    Finding finding = Examples.run("cycles", Examples.CATALOG.construct("tanner:p=31"));
    assertEquals(
        "[[8, 465], [10, 3720], [12, 22630]]", Examples.rows(finding, "counts").toString());
    assertEquals("cycle of length 8", finding.witnesses().getFirst().describe());
  }

  @Test
  void aPlaneHasOneSixCycleForEachTriangleAndDiameterThree() {
    Finding finding = Examples.run("cycles", Examples.CATALOG.construct("pg:q=32"));
    assertEquals(List.of(6L, 1057L * 1056 * 1024 / 6), Examples.rows(finding, "counts").getFirst());
    assertEquals(Optional.of(3L), finding.fact("diameter"));
  }

  @Test
  void countsMayPassSixtyFourBits() {
    int size = 330;
    var full =
        ParityCheckMatrix.of(Collections.nCopies(size, "1".repeat(size)).toArray(String[]::new));
    BigInteger arrangements = BigInteger.valueOf(330L * 329 * 328 * 327);
    assertEquals(
        List.of(8L, arrangements.pow(2).shiftRight(3)),
        Examples.rows(Examples.run("cycles", Code.of(full)), "counts").getLast());
  }

  @Test
  void aStoppedRunShowsOnlyExactValues() {
    Code code = Examples.CATALOG.construct("random:n=30,m=10");
    Finding whole = Examples.run("cycles", code);
    Finding part;
    int polls = 0;
    do {
      part = Examples.run("cycles", code, Examples.stoppingAfter(polls), 1);
      for (String table : List.of("counts", "localGirths")) {
        Examples.rows(part, table)
            .forEach(
                row ->
                    assertTrue(row.getLast() == null || Examples.rows(whole, table).contains(row)));
      }
      assertEquals(
          part.complete() ? whole.fact("diameter") : Optional.empty(), part.fact("diameter"));
      polls += 13;
    } while (!part.complete());
    assertTrue(polls > 100);
  }

  private static int[][] neighbours(ParityCheckMatrix matrix) {
    int n = matrix.columns();
    return IntStream.range(0, n + matrix.rows())
        .mapToObj(
            u ->
                u < n
                    ? Arrays.stream(matrix.column(u)).map(c -> n + c).toArray()
                    : matrix.row(u - n))
        .toArray(int[][]::new);
  }

  private static long cycles(int[][] graph, int variables, int length) {
    return IntStream.range(0, variables).mapToLong(v -> paths(graph, v, v, 1L << v, length)).sum()
        / 2;
  }

  /** The paths back to the start that use no node twice and none below the start. */
  private static long paths(int[][] graph, int start, int at, long used, int left) {
    long found = 0;
    for (int next : graph[at]) {
      if (left == 1) {
        found += next == start ? 1 : 0;
      } else if (next > start && (used >> next & 1) == 0) {
        found += paths(graph, start, next, used | 1L << next, left - 1);
      }
    }
    return found;
  }

  private static Object localGirth(int[][] graph, int variable) {
    return Arrays.stream(graph[variable])
        .mapToObj(check -> distances(graph, variable, check).get(check))
        .filter(Objects::nonNull)
        .min(Integer::compare)
        .<Object>map(around -> around + 1L)
        .orElse("none");
  }

  /** The distances from a node, without its edge to {@code avoided}. */
  private static Map<Integer, Integer> distances(int[][] graph, int from, int avoided) {
    var distances = new HashMap<>(Map.of(from, 0));
    var queue = new ArrayDeque<>(List.of(from));
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int next : graph[node]) {
        if ((node != from || next != avoided)
            && distances.putIfAbsent(next, distances.get(node) + 1) == null) {
          queue.add(next);
        }
      }
    }
    return distances;
  }
}
