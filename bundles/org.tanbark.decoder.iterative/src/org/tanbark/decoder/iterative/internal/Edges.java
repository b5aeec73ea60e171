package org.tanbark.decoder.iterative.internal;

import java.util.stream.IntStream;
import org.tanbark.core.code.ParityCheckMatrix;

/** The edges of a Tanner graph, numbered check by check. The arrays are shared, not copied. */
public final class Edges {
  /** The edges of check c are those from {@code start[c]} up to {@code start[c + 1]}. */
  public final int[] start;

  /** The variable at each edge. */
  public final int[] variable;

  public final int largestCheck;

  public Edges(ParityCheckMatrix matrix) {
    start = new int[matrix.rows() + 1];
    variable = new int[matrix.edges()];
    for (int check = 0; check < matrix.rows(); check++) {
      int[] row = matrix.row(check);
      System.arraycopy(row, 0, variable, start[check], row.length);
      start[check + 1] = start[check] + row.length;
    }
    largestCheck = IntStream.range(0, matrix.rows()).map(matrix::rowDegree).max().orElse(0);
  }

  public int checks() {
    return start.length - 1;
  }
}
