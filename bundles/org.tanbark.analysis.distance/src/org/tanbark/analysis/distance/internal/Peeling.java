package org.tanbark.analysis.distance.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The erasure decoder, run with every variable erased. What it cannot recover is the union of all
 * stopping sets. Giving it one more variable at a time, unless it then recovers all, leaves a
 * minimal one.
 */
final class Peeling {
  /** In visits to an edge. Shrinking is quadratic, so on a long code it ends early. */
  private static final long BUDGET = 1_000_000;

  private final Graph graph;
  private final boolean[] known;
  private final int[] erasedIn;

  /** The exclusive or of a check's erased variables, which names the last one. */
  private final int[] sumIn;

  private final int[] recovered;
  private int size;
  private long work;

  private Peeling(Graph graph) {
    this.graph = graph;
    known = new boolean[graph.variables()];
    erasedIn = new int[graph.checks()];
    sumIn = new int[graph.checks()];
    recovered = new int[graph.variables()];
    for (int v = 0; v < known.length; v++) {
      count(v, 1);
    }
  }

  /**
   * Some stopping set, or no variables if there is none.
   *
   * @param preferred every variable, in the order in which they should be kept
   */
  static int[] stoppingSet(Graph graph, int[] preferred) {
    var peeling = new Peeling(graph);
    peeling.shrink(preferred);
    return IntStream.range(0, graph.variables()).filter(v -> !peeling.known[v]).toArray();
  }

  private void shrink(int[] preferred) {
    Arrays.stream(graph.variablesOf).filter(row -> row.length == 1).forEach(row -> learn(row[0]));
    propagate(0);
    work = 0;
    for (int i = preferred.length - 1; i >= 0 && work < BUDGET; i--) {
      int mark = size;
      learn(preferred[i]);
      propagate(mark);
      if (size == known.length) {
        while (size > mark) {
          known[recovered[--size]] = false;
          count(recovered[size], 1);
        }
      }
    }
  }

  private void learn(int variable) {
    if (!known[variable]) {
      known[variable] = true;
      recovered[size++] = variable;
      count(variable, -1);
    }
  }

  private void propagate(int from) {
    for (int i = from; i < size; i++) {
      for (int check : graph.checksOf[recovered[i]]) {
        if (erasedIn[check] == 1) {
          learn(sumIn[check]);
        }
      }
    }
  }

  private void count(int variable, int change) {
    for (int check : graph.checksOf[variable]) {
      erasedIn[check] += change;
      sumIn[check] ^= variable;
    }
    work += 1 + graph.checksOf[variable].length;
  }
}
