package org.tanbark.core.symmetry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tanbark.core.Progress;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.ParityCheckMatrix;

class SymmetryTest {
  /**
   * Two block rows and three block columns of 5 x 5 circulants; a negative shift is a zero block.
   */
  private static Code quasiCyclic(IntUnaryOperator place) {
    int[][] shifts = {{0, 1, 3}, {2, 4, -1}};
    var builder = ParityCheckMatrix.builder(10, 15);
    for (int row = 0; row < 10; row++) {
      for (int block = 0; block < 3; block++) {
        int shift = shifts[row / 5][block];
        if (shift >= 0) {
          builder.set(row, place.applyAsInt(5 * block + (row + shift) % 5));
        }
      }
    }
    return Code.of(builder.build());
  }

  @Test
  void circulantsAreFoundSideBySideAndInterleaved() {
    assertArrayEquals(new int[] {0, 5, 10}, Symmetry.of(quasiCyclic(v -> v)).representatives());
    Symmetry interleaved = Symmetry.of(quasiCyclic(v -> v % 5 * 3 + v / 5));
    assertArrayEquals(new int[] {1, 4, 7, 10, 13}, interleaved.orbit(1));
  }

  @Test
  void onlyHintsThatHoldAreUsed() {
    Code code = Code.of(ParityCheckMatrix.of("11100", "00110", "00111"));
    Code hinted =
        code.withHints(
            List.of(
                Hint.Automorphism.of(new int[] {0, 1, 2, 4, 3}),
                Hint.Automorphism.of(new int[] {0, 0, 2, 3, 4}),
                Hint.Automorphism.of(new int[] {0, 1, 2, 3, 5}),
                Hint.Automorphism.of(new int[] {1, 0}),
                Hint.Automorphism.of(new int[] {1, 0, 2, 3, 4})));
    assertTrue(Symmetry.of(code).isTrivial());
    assertArrayEquals(new int[] {0, 2, 3, 4}, Symmetry.of(hinted).representatives());
  }

  @Test
  void aShuffledPlaneOfOrderThreeIsTwoTransitive() {
    var places = new ArrayList<>(IntStream.range(0, 13).boxed().toList());
    Collections.shuffle(places, new Random(1));
    int[][] lines =
        IntStream.range(0, 13)
            .mapToObj(i -> IntStream.of(0, 1, 3, 9).map(d -> places.get((i + d) % 13)).toArray())
            .toArray(int[][]::new);
    Symmetry group = Symmetry.search(Code.of(ParityCheckMatrix.ofRows(13, lines)), Progress.NONE);
    assertEquals(List.of(13), orbitSizes(group));
    assertEquals(List.of(1, 12), orbitSizes(group.stabiliser(4)));
    // Two points, the rest of their line, and the affine plane off it.
    assertEquals(List.of(1, 1, 2, 9), orbitSizes(group.stabiliser(4).stabiliser(7)));
  }

  @Property(tries = 200, seed = "1")
  void theSearchFindsTheOrbitsThatTryingEveryPermutationDoes(@ForAll long seed) {
    var random = new Random(seed);
    int n = 1 + random.nextInt(6);
    int[][] rows = new int[random.nextInt(6)][];
    Arrays.setAll(rows, _ -> IntStream.range(0, n).filter(_ -> random.nextInt(5) < 2).toArray());
    List<String> checks = image(rows, IntStream.range(0, n).boxed().toList());
    List<List<Integer>> group =
        permutations(n).stream().filter(each -> image(rows, each).equals(checks)).toList();

    Symmetry found = Symmetry.search(Code.of(ParityCheckMatrix.ofRows(n, rows)), Progress.NONE);
    for (int v = 0; v < n; v++) {
      int point = v;
      assertArrayEquals(
          group.stream().mapToInt(each -> each.get(point)).distinct().sorted().toArray(),
          found.orbit(found.orbitOf(v)));
      for (int[] fixing : found.stabiliser(v).generators()) {
        assertEquals(v, fixing[v]);
        assertTrue(group.contains(Arrays.stream(fixing).boxed().toList()));
      }
    }
  }

  private static List<Integer> orbitSizes(Symmetry group) {
    return IntStream.range(0, group.orbitCount()).map(group::orbitSize).sorted().boxed().toList();
  }

  private static List<String> image(int[][] rows, List<Integer> permutation) {
    return Arrays.stream(rows)
        .map(row -> Arrays.toString(Arrays.stream(row).map(permutation::get).sorted().toArray()))
        .sorted()
        .toList();
  }

  private static List<List<Integer>> permutations(int n) {
    if (n == 0) {
      return List.of(List.of());
    }
    var all = new ArrayList<List<Integer>>();
    for (List<Integer> shorter : permutations(n - 1)) {
      for (int place = 0; place < n; place++) {
        var longer = new ArrayList<>(shorter);
        longer.add(place, n - 1);
        all.add(longer);
      }
    }
    return all;
  }
}
