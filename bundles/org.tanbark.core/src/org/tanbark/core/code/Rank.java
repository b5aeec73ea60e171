package org.tanbark.core.code;

/** The rank over GF(2): the sparse pivots plus the rank of what they leave. */
final class Rank {
  private Rank() {}

  static int of(ParityCheckMatrix matrix) {
    var triangle = Triangulation.greedy(matrix, 0);
    return triangle.pivots() + new GapBasis(triangle, matrix.columns(), false).size();
  }
}
