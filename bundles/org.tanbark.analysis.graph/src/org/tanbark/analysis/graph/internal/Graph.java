package org.tanbark.analysis.graph.internal;

import org.tanbark.core.code.ParityCheckMatrix;

/**
 * A Tanner graph in flat arrays. Nodes below n are variables and node n + r is check r. The slots
 * of a node run from {@code start(node)} to {@code start(node + 1)}, one for each of its edges.
 */
final class Graph {
  private final int variables;
  private final int[] start;
  private final int[] neighbour;
  private final int[] edge;

  Graph(ParityCheckMatrix matrix) {
    variables = matrix.columns();
    start = new int[variables + matrix.rows() + 1];
    for (int node = 0; node < nodes(); node++) {
      start[node + 1] =
          start[node]
              + (node < variables ? matrix.columnDegree(node) : matrix.rowDegree(node - variables));
    }
    neighbour = new int[2 * matrix.edges()];
    edge = new int[2 * matrix.edges()];
    int[] next = start.clone();
    for (int variable = 0; variable < variables; variable++) {
      for (int slot = start[variable]; slot < start[variable + 1]; slot++) {
        int check = variables + matrix.columnEntry(variable, slot - start[variable]);
        int back = next[check]++;
        neighbour[slot] = check;
        neighbour[back] = variable;
        edge[slot] = slot;
        edge[back] = slot;
      }
    }
  }

  int variables() {
    return variables;
  }

  int nodes() {
    return start.length - 1;
  }

  int edges() {
    return start[variables];
  }

  int start(int node) {
    return start[node];
  }

  int neighbour(int slot) {
    return neighbour[slot];
  }

  /** The number of a slot's edge, which is the same from both ends. */
  int edge(int slot) {
    return edge[slot];
  }

  /** The number of connected components; a node without edges is one. */
  int components() {
    boolean[] seen = new boolean[nodes()];
    int[] stack = new int[nodes()];
    int components = 0;
    for (int first = 0; first < nodes(); first++) {
      int size = 0;
      if (!seen[first]) {
        components++;
        seen[first] = true;
        stack[size++] = first;
      }
      while (size > 0) {
        int node = stack[--size];
        for (int slot = start[node]; slot < start[node + 1]; slot++) {
          if (!seen[neighbour[slot]]) {
            seen[neighbour[slot]] = true;
            stack[size++] = neighbour[slot];
          }
        }
      }
    }
    return components;
  }
}
