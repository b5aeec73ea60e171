package org.tanbark.core.code;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded random matrices, with empty and repeated rows and columns, and their answers by brute
 * force.
 */
final class SmallMatrices {
  private SmallMatrices() {}

  static ParityCheckMatrix random(long seed, int maxRows, int maxColumns) {
    var random = new Random(seed * 7919);
    int rows = 1 + random.nextInt(maxRows);
    int columns = 1 + random.nextInt(maxColumns);
    double density = random.nextBoolean() ? random.nextDouble() * 0.6 : 3.0 / (rows + columns);
    int[][] lists = new int[rows][];
    for (int row = 0; row < rows; row++) {
      lists[row] =
          row > 0 && random.nextInt(8) == 0
              ? lists[random.nextInt(row)]
              : IntStream.range(0, columns).filter(_ -> random.nextDouble() < density).toArray();
    }
    var matrix = ParityCheckMatrix.ofRows(columns, lists);
    return random.nextBoolean() ? matrix : matrix.transposed();
  }

  /** Textbook elimination on dense rows. */
  static int rank(int[][] lists) {
    var basis = new HashMap<Integer, BitSet>();
    for (int[] list : lists) {
      var row = new BitSet();
      Arrays.stream(list).forEach(row::set);
      while (!row.isEmpty() && basis.putIfAbsent(row.nextSetBit(0), row) != null) {
        row.xor(basis.get(row.nextSetBit(0)));
      }
    }
    return basis.size();
  }

  /** For each edge, the shortest way round without it. */
  static OptionalInt girth(ParityCheckMatrix matrix) {
    int n = matrix.columns();
    var lengths = IntStream.builder();
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column : matrix.row(row)) {
        var distance = new HashMap<>(Map.of(column, 0));
        var queue = new ArrayDeque<>(List.of(column));
        while (!queue.isEmpty()) {
          int node = queue.remove();
          for (int next :
              node < n
                  ? Arrays.stream(matrix.column(node)).map(r -> r + n).toArray()
                  : matrix.row(node - n)) {
            if (!(node == column && next == n + row)
                && distance.putIfAbsent(next, distance.get(node) + 1) == null) {
              queue.add(next);
            }
          }
        }
        if (distance.containsKey(n + row)) {
          lengths.add(distance.get(n + row) + 1);
        }
      }
    }
    return lengths.build().min();
  }

  static ParityCheckMatrix repetition(int n) {
    return ParityCheckMatrix.ofRows(
        n, IntStream.range(1, n).mapToObj(i -> new int[] {i - 1, i}).toArray(int[][]::new));
  }
}
