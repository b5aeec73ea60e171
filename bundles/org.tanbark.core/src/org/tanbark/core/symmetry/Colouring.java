package org.tanbark.core.symmetry;

import java.util.Arrays;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * Colours of the variables that do not depend on how the graph is numbered. A round of refinement
 * colours each check by the multiset of its variables' colours, then each variable by its own
 * colour and those of its checks. Colours are hashes.
 */
final class Colouring {
  private final ParityCheckMatrix matrix;
  private final long[] colours;

  private Colouring(ParityCheckMatrix matrix, long[] colours) {
    this.matrix = matrix;
    this.colours = colours;
  }

  static Colouring uniform(ParityCheckMatrix matrix) {
    return new Colouring(matrix, new long[matrix.columns()]);
  }

  /** A copy in which one variable has a colour of its own. */
  Colouring singlingOut(int variable) {
    long[] copy = colours.clone();
    copy[variable] = AutomorphismCheck.mix(~copy[variable]);
    return new Colouring(matrix, copy);
  }

  /** Refines by one round, and returns a digest on which equivalent colourings agree. */
  long refine() {
    long[] gathered = colours.clone();
    for (int row = 0; row < matrix.rows(); row++) {
      int degree = matrix.rowDegree(row);
      long sum = degree;
      for (int i = 0; i < degree; i++) {
        sum += colours[matrix.rowEntry(row, i)];
      }
      long colour = AutomorphismCheck.mix(~sum);
      for (int i = 0; i < degree; i++) {
        gathered[matrix.rowEntry(row, i)] += colour;
      }
    }
    long digest = 0;
    for (int v = 0; v < colours.length; v++) {
      colours[v] = AutomorphismCheck.mix(gathered[v]);
      digest += colours[v];
    }
    return digest;
  }

  int classCount() {
    long[] sorted = sorted();
    int count = 1;
    for (int i = 1; i < sorted.length; i++) {
      count += sorted[i] == sorted[i - 1] ? 0 : 1;
    }
    return count;
  }

  /** The colour of a largest class; ties go to the least colour. */
  long commonest() {
    long[] sorted = sorted();
    long best = sorted[0];
    int longest = 0;
    int run = 0;
    for (int i = 0; i < sorted.length; i++) {
      run = i > 0 && sorted[i] == sorted[i - 1] ? run + 1 : 1;
      if (run > longest) {
        longest = run;
        best = sorted[i];
      }
    }
    return best;
  }

  /** The variables of one colour, ascending. */
  int[] having(long colour) {
    int[] found = new int[colours.length];
    int size = 0;
    for (int v = 0; v < colours.length; v++) {
      if (colours[v] == colour) {
        found[size++] = v;
      }
    }
    return Arrays.copyOf(found, size);
  }

  /** Where all colours differ: the place of each variable in the order of the colours. */
  int[] ranks() {
    long[] sorted = sorted();
    int[] ranks = new int[colours.length];
    for (int v = 0; v < ranks.length; v++) {
      ranks[v] = Arrays.binarySearch(sorted, colours[v]);
    }
    return ranks;
  }

  private long[] sorted() {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    return sorted;
  }
}
