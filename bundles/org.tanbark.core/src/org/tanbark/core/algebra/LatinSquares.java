package org.tanbark.core.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.Limits;

/**
 * The squares M(a)[j,t] = j + a t over GF(q). M(1) to M(q-1) are mutually orthogonal Latin squares,
 * and every column of M(0) is 0, 1, ..., q-1.
 */
public final class LatinSquares {
  /** Up to this order every square is shown, and beyond it a corner of this size. */
  private static final int SHOWN_ORDER = 16;

  private static final int SHOWN_CORNERS = 4;

  private final GaloisField field;

  private LatinSquares(GaloisField field) {
    this.field = field;
  }

  /** The squares of a prime-power order. */
  public static LatinSquares ofOrder(int order) {
    return new LatinSquares(GaloisField.ofOrder(order));
  }

  /**
   * The squares for a code with a square matrix. An order that takes the code past the {@link
   * Limits} is refused, naming the largest that does not.
   *
   * @param length the code's length for each order
   * @param degree the degree of its nodes for each order
   */
  public static LatinSquares forCode(
      int order, DoubleUnaryOperator length, DoubleUnaryOperator degree) {
    IntPredicate fits =
        q -> {
          double n = length.applyAsDouble(q);
          return Limits.allow(n, n, n * degree.applyAsDouble(q));
        };
    if (!fits.test(order)) {
      int largest =
          IntStream.range(2, order)
              .takeWhile(fits)
              .filter(GaloisField::isOrder)
              .max()
              .orElseThrow();
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "q = %d is past the limits of %,d columns and %,d ones; the largest valid q is %d",
              order,
              Limits.MAX_ROWS_OR_COLUMNS,
              Limits.MAX_ONES,
              largest));
    }
    return ofOrder(order);
  }

  public int order() {
    return field.order();
  }

  public GaloisField field() {
    return field;
  }

  /** The entry M(square)[row, column]. */
  public int entry(int square, int row, int column) {
    return field.add(row, field.multiply(square, column));
  }

  /** The squares as tables: all of them up to order 16, and then the corners of the first few. */
  public List<Hint.Exhibit> exhibits() {
    return IntStream.range(0, order() <= SHOWN_ORDER ? order() : SHOWN_CORNERS)
        .mapToObj(this::exhibit)
        .toList();
  }

  private Hint.Exhibit exhibit(int square) {
    int size = Math.min(order(), SHOWN_ORDER);
    var rows = new ArrayList<List<String>>();
    for (int j = 0; j < size; j++) {
      int row = j;
      rows.add(
          IntStream.range(0, size).mapToObj(t -> Integer.toString(entry(square, row, t))).toList());
    }
    String cut = size < order() ? ", first " + size + " of " + order() + " rows and columns" : "";
    return new Hint.Exhibit("M(" + square + ")" + cut, rows);
  }
}
