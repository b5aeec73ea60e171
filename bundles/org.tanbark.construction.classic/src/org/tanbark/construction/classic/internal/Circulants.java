package org.tanbark.construction.classic.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.Limits;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * A matrix of {@code rows} by {@code columns} shifted identity matrices of a prime size. In a block
 * with shift s, row r has its one in column r + s.
 */
record Circulants(int size, int rows, int columns) {
  private static final int SHOWN = 32;

  static boolean fit(double size, double rows, double columns) {
    return Limits.allow(size * rows, size * columns, size * rows * columns);
  }

  /** The primes that are within the limits and suit the family, ascending. */
  static IntStream validSizes(IntPredicate fits, IntPredicate suits) {
    return IntStream.iterate(2, fits, size -> size + 1).filter(suits).filter(Primes::isPrime);
  }

  /** The refusal of a size past the limits, which names the largest of the valid ones. */
  static InvalidInputException pastLimits(int size, int rows, int columns, IntStream validSizes) {
    OptionalInt largest = validSizes.max();
    String advice =
        largest.isPresent()
            ? "the largest valid p is " + largest.getAsInt()
            : "choose fewer rows or columns";
    return new InvalidInputException(
        String.format(
            Locale.ROOT,
            "%d x %d blocks of size %d are past the limits of %,d rows or columns and %,d ones; %s",
            rows,
            columns,
            size,
            Limits.MAX_ROWS_OR_COLUMNS,
            Limits.MAX_ONES,
            advice));
  }

  /** The code with the given shift for each block row and block column. */
  Code lift(IntBinaryOperator shifts) {
    var edges = ParityCheckMatrix.builder(size * rows, size * columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        int shift = shifts.applyAsInt(i, j);
        for (int r = 0; r < size; r++) {
          edges.set(i * size + r, j * size + (r + shift) % size);
        }
      }
    }
    return Code.of(edges.build())
        .withHints(
            List.of(
                new Hint.QuasiCyclic(size),
                exhibit(shifts),
                automorphism(j -> j, (_, x) -> x + 1)));
  }

  /**
   * The map of column x of block j to column {@code onColumn(j, x)} of block {@code onBlock(j)}.
   */
  Hint automorphism(IntUnaryOperator onBlock, IntBinaryOperator onColumn) {
    int[] image = new int[size * columns];
    Arrays.setAll(
        image,
        v -> onBlock.applyAsInt(v / size) * size + onColumn.applyAsInt(v / size, v % size) % size);
    return Hint.Automorphism.of(image);
  }

  /** The product modulo the size. */
  int times(int a, int b) {
    return (int) ((long) a * b % size);
  }

  /** The least number of this multiplicative order modulo the size; the order divides size - 1. */
  int leastOfOrder(int order) {
    List<Integer> primes = order == 1 ? List.of() : Primes.primeFactors(order);
    return IntStream.range(1, size)
        .filter(
            a -> power(a, order) == 1 && primes.stream().noneMatch(f -> power(a, order / f) == 1))
        .findFirst()
        .orElseThrow();
  }

  /** The power modulo the size. */
  int power(int base, int exponent) {
    return BigInteger.valueOf(base)
        .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(size))
        .intValueExact();
  }

  private Hint exhibit(IntBinaryOperator shifts) {
    var table = new ArrayList<List<String>>();
    for (int i = 0; i < Math.min(rows, SHOWN); i++) {
      int row = i;
      table.add(
          IntStream.range(0, Math.min(columns, SHOWN))
              .mapToObj(j -> Integer.toString(shifts.applyAsInt(row, j)))
              .toList());
    }
    String cut = Math.max(rows, columns) > SHOWN ? ", top left of " + rows + " x " + columns : "";
    return new Hint.Exhibit("Shifts modulo " + size + cut, table);
  }
}
