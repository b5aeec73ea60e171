package org.tanbark.analysis.distance.internal;

import java.util.Random;

/**
 * Looks for light codewords among the rows of a systematic generator and the sums of two, as Lee
 * and Brickell do. Between looks only a few columns of the information set are exchanged, after
 * Canteaut and Chabaud, which costs far less than a fresh elimination.
 */
final class InformationSetSearch implements Hunter {
  private static final String NAME = "information-set search";
  private static final int WORDS_PER_STEP = 1 << 20;

  private final Generator generator;
  private final Ledger ledger;
  private final Random random = new Random(1);
  private final long[] folds;

  InformationSetSearch(Generator generator, Ledger ledger) {
    this.generator = generator.copy();
    this.ledger = ledger;
    folds = new long[generator.dimension()];
  }

  /** Small generators take several looks a step, so that all steps are of a size. */
  @Override
  public void step() {
    long work = 0;
    while (work < WORDS_PER_STEP / 4 && !ledger.isExact()) {
      work += look();
    }
  }

  private long look() {
    int k = generator.dimension();
    long perPivot = (long) k * (4 + generator.words() / 2);
    long pivots =
        Math.clamp(WORDS_PER_STEP / perPivot, 1, 1 + Math.min(k, generator.redundancy()) / 8);
    for (int i = 0; i < pivots; i++) {
      exchange();
    }
    for (int row = 0; row < k; row++) {
      folds[row] = 0;
      for (long word : generator.row(row)) {
        folds[row] ^= word;
      }
      if (1 + Generator.weight(generator.row(row)) < ledger.upper()) {
        ledger.offer(generator.codeword(row), NAME);
      }
    }
    long work = 0;
    int first = random.nextInt(k);
    for (int i = 0; i < k && work < 2 * WORDS_PER_STEP; i++) {
      work += pairWithEarlier((first + i) % k);
    }
    return work + (pivots + 2) * perPivot + 1000;
  }

  private void exchange() {
    int row = random.nextInt(generator.dimension());
    long[] bits = generator.row(row);
    int ones = Generator.weight(bits);
    int skip = ones == 0 ? 0 : random.nextInt(ones);
    for (int word = 0; word < bits.length; word++) {
      if (skip < Long.bitCount(bits[word])) {
        int bit = Long.numberOfTrailingZeros(Long.expand(1L << skip, bits[word]));
        generator.pivot(row, word * Long.SIZE + bit);
        return;
      }
      skip -= Long.bitCount(bits[word]);
    }
  }

  private long pairWithEarlier(int row) {
    long[] bits = generator.row(row);
    long fold = folds[row];
    int spare = ledger.upper() - 3;
    long work = row;
    for (int other = 0; other < row; other++) {
      // Folding a word into 64 bits never adds weight.
      if (Long.bitCount(fold ^ folds[other]) <= spare) {
        long[] otherBits = generator.row(other);
        int ones = 0;
        int word = 0;
        for (; word < bits.length && ones <= spare; word++) {
          ones += Long.bitCount(bits[word] ^ otherBits[word]);
        }
        work += 2 + word;
        if (ones <= spare) {
          ledger.offer(generator.codeword(row, other), NAME);
          spare = ledger.upper() - 3;
        }
      }
    }
    return work;
  }
}
