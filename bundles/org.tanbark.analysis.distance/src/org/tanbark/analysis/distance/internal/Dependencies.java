package org.tanbark.analysis.distance.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/** The codewords that appear when columns of the check matrix are eliminated in a given order. */
final class Dependencies {
  /** Later words reach further down the order, and are seldom lighter. */
  private static final int MOST_WORDS = 32;

  private Dependencies() {}

  /** Reports, for the first columns that depend on earlier ones, the word that shows it. */
  static void among(Graph graph, int[] columns, Consumer<int[]> found) {
    // Checks are numbered as they are met. A column that brings a new one is then reduced at once.
    int[] number = new int[graph.checks()];
    Arrays.fill(number, -1);
    int numbered = 0;
    BitSet[] syndromes = new BitSet[graph.checks()];
    BitSet[] sums = new BitSet[graph.checks()];
    int words = 0;
    for (int i = 0; i < columns.length && words < MOST_WORDS; i++) {
      var syndrome = new BitSet();
      var sum = new BitSet();
      sum.set(i);
      for (int check : graph.checksOf[columns[i]]) {
        if (number[check] < 0) {
          number[check] = numbered++;
        }
        syndrome.set(number[check]);
      }
      int top = syndrome.length() - 1;
      for (; top >= 0 && syndromes[top] != null; top = syndrome.length() - 1) {
        syndrome.xor(syndromes[top]);
        sum.xor(sums[top]);
      }
      if (top >= 0) {
        syndromes[top] = syndrome;
        sums[top] = sum;
      } else {
        words++;
        found.accept(sum.stream().map(index -> columns[index]).toArray());
      }
    }
  }
}
