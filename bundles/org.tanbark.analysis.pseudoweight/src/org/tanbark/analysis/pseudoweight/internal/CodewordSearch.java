package org.tanbark.analysis.pseudoweight.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tanbark.core.Progress;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * A short information-set search. Each round takes the columns in a random order and eliminates; a
 * column that depends on earlier ones gives a codeword, and so does the sum of two such.
 */
final class CodewordSearch {
  /** The elimination keeps up to n (n + m) bits. */
  private static final int MAX_NODES = 20_000;

  private static final int ROUNDS = 200;
  private static final int PAIRED_WORDS = 200;

  private CodewordSearch() {}

  static void run(ParityCheckMatrix matrix, long seed, Ledger ledger, Progress progress) {
    if (matrix.columns() + matrix.rows() > MAX_NODES) {
      return;
    }
    var random = new Random(seed);
    var order = new ArrayList<>(IntStream.range(0, matrix.columns()).boxed().toList());
    for (int round = 0; round < ROUNDS && !progress.shouldStop(); round++) {
      Collections.shuffle(order, random);
      List<BitSet> words = dependencies(matrix, order, progress);
      words.sort(Comparator.comparingInt(BitSet::cardinality));
      for (int a = 0; a < Math.min(words.size(), PAIRED_WORDS); a++) {
        offer(words.get(a), ledger);
        for (int b = 0; b < a; b++) {
          var sum = (BitSet) words.get(a).clone();
          sum.xor(words.get(b));
          offer(sum, ledger);
        }
      }
    }
  }

  private static List<BitSet> dependencies(
      ParityCheckMatrix matrix, List<Integer> order, Progress progress) {
    int m = matrix.rows();
    // A syndrome in the first m bits, then the columns whose sum it is.
    @Nullable BitSet[] pivots = new BitSet[m];
    var words = new ArrayList<BitSet>();
    for (int i = 0; i < order.size() && !progress.shouldStop(); i++) {
      var sum = new BitSet();
      Arrays.stream(matrix.column(order.get(i))).forEach(sum::set);
      sum.set(m + order.get(i));
      int first = sum.nextSetBit(0);
      while (first < m && pivots[first] != null) {
        sum.xor(Objects.requireNonNull(pivots[first]));
        first = sum.nextSetBit(first);
      }
      if (first < m) {
        pivots[first] = sum;
      } else {
        words.add(sum.get(m, sum.length()));
      }
    }
    return words;
  }

  private static void offer(BitSet word, Ledger ledger) {
    if (word.cardinality() < ledger.upper()) {
      ledger.offerSet(word.stream().boxed().toList(), "a codeword from an information-set search");
    }
  }
}
