package org.tanbark.analysis.distance.internal;

import org.tanbark.core.code.Code;

/** The Tanner graph as plain arrays for the inner loops, shared and never written. */
final class Graph {
  final int[][] variablesOf;
  final int[][] checksOf;
  final int maxDegree;
  final int edges;

  /** {@link Integer#MAX_VALUE} for a forest. */
  final int girth;

  Graph(Code code) {
    variablesOf = code.matrix().rowLists();
    checksOf = code.matrix().columnLists();
    int most = 0;
    for (int[] checks : checksOf) {
      most = Math.max(most, checks.length);
    }
    maxDegree = most;
    edges = code.matrix().edges();
    girth = code.girth().orElse(Integer.MAX_VALUE);
  }

  int variables() {
    return checksOf.length;
  }

  int checks() {
    return variablesOf.length;
  }
}
