package org.tanbark.analysis.distance.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tanbark.core.code.Code;

/**
 * A systematic generator matrix without its identity part: row i is the codeword with a one at
 * information position i and at no other. Columns can be swapped in and out of the information set.
 */
final class Generator {
  private final long[][] rows;
  private final int[] information;
  private final int[] redundant;

  private Generator(long[][] rows, int[] information, int[] redundant) {
    this.rows = rows;
    this.information = information;
    this.redundant = redundant;
  }

  static Generator of(Code code) {
    int[] information = code.encoder().informationPositions();
    int[] redundant = new int[code.length() - information.length];
    int[] place = new int[code.length()];
    for (int v = 0, next = 0; v < code.length(); v++) {
      boolean informative = v - next < information.length && information[v - next] == v;
      place[v] = informative ? -1 : next;
      if (!informative) {
        redundant[next++] = v;
      }
    }
    List<BitSet> words = code.encoder().generator();
    long[][] rows = new long[information.length][wordsFor(redundant.length)];
    for (int i = 0; i < rows.length; i++) {
      BitSet word = words.get(i);
      for (int v = word.nextSetBit(0); v >= 0; v = word.nextSetBit(v + 1)) {
        if (place[v] >= 0) {
          rows[i][place[v] >> 6] |= 1L << place[v];
        }
      }
    }
    return new Generator(rows, information, redundant);
  }

  private static int wordsFor(int bits) {
    return Math.max(1, Math.ceilDiv(bits, Long.SIZE));
  }

  Generator copy() {
    long[][] copied = new long[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      copied[i] = rows[i].clone();
    }
    return new Generator(copied, information.clone(), redundant.clone());
  }

  /** The generator of the dual code. */
  Generator dual() {
    long[][] turned = new long[redundancy()][wordsFor(dimension())];
    for (int i = 0; i < dimension(); i++) {
      for (int j = 0; j < redundancy(); j++) {
        turned[j][i >> 6] |= get(i, j) ? 1L << i : 0;
      }
    }
    return new Generator(turned, redundant.clone(), information.clone());
  }

  int dimension() {
    return information.length;
  }

  int redundancy() {
    return redundant.length;
  }

  int length() {
    return dimension() + redundancy();
  }

  /** The number of longs in a row. */
  int words() {
    return wordsFor(redundancy());
  }

  /** The redundant bits of a row, not copied. */
  long[] row(int row) {
    return rows[row];
  }

  boolean get(int row, int column) {
    return (rows[row][column >> 6] >>> column & 1) != 0;
  }

  int informationPosition(int row) {
    return information[row];
  }

  int redundantPosition(int column) {
    return redundant[column];
  }

  /** Whether every codeword has even weight, which is so if every row has. */
  boolean isEven() {
    for (long[] row : rows) {
      if (weight(row) % 2 == 0) {
        return false;
      }
    }
    return true;
  }

  /** Exchanges a row's information position with a redundant one at which that row has a one. */
  void pivot(int row, int column) {
    for (int i = 0; i < rows.length; i++) {
      if (i != row && get(i, column)) {
        add(rows[i], rows[row]);
        rows[i][column >> 6] |= 1L << column;
      }
    }
    int leaving = information[row];
    information[row] = redundant[column];
    redundant[column] = leaving;
  }

  /** The weight of the sum of some distinct rows. */
  int weightOfSum(int[] chosen) {
    int weight = chosen.length;
    for (int word = words() - 1; word >= 0; word--) {
      weight += Long.bitCount(sum(chosen, word));
    }
    return weight;
  }

  /** The positions, ascending, of the ones in the sum of some distinct rows. */
  int[] codeword(int... chosen) {
    int[] positions = new int[weightOfSum(chosen)];
    int size = 0;
    for (int row : chosen) {
      positions[size++] = information[row];
    }
    for (int word = 0; word < words(); word++) {
      for (long bits = sum(chosen, word); bits != 0; bits &= bits - 1) {
        positions[size++] = redundant[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
      }
    }
    Arrays.sort(positions);
    return positions;
  }

  private long sum(int[] chosen, int word) {
    long bits = 0;
    for (int row : chosen) {
      bits ^= rows[row][word];
    }
    return bits;
  }

  static int weight(long[] bits) {
    int weight = 0;
    for (long word : bits) {
      weight += Long.bitCount(word);
    }
    return weight;
  }

  static void add(long[] sum, long[] row) {
    for (int word = 0; word < sum.length; word++) {
      sum[word] ^= row[word];
    }
  }
}
