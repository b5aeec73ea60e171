package org.tanbark.core.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * An interval that holds a least weight, with the argument behind each end.
 *
 * @param upper infinite while no witness is known
 * @param tolerance the largest gap that counts as closed, where the lower bound rests on floating
 *     point; else 0
 */
public record Bounds(
    double lower, String lowerArgument, double upper, String upperArgument, double tolerance) {
  public Bounds {
    if (!(lower <= upper) || !(tolerance >= 0)) {
      throw new IllegalArgumentException(
          "lower bound "
              + lower
              + " is above upper bound "
              + upper
              + ", or the tolerance is negative");
    }
  }

  /** Bounds proved in exact arithmetic. */
  public Bounds(double lower, String lowerArgument, double upper, String upperArgument) {
    this(lower, lowerArgument, upper, upperArgument, 0);
  }

  /** Whether the ends meet. */
  public boolean isExact() {
    return upper - lower <= tolerance;
  }

  /** The value if it is exact, else the interval rounded outwards: "8", "17..18", "&gt;= 33". */
  public String describe() {
    if (isExact()) {
      return round(upper, RoundingMode.HALF_EVEN);
    }
    String from = round(lower, RoundingMode.FLOOR);
    return Double.isInfinite(upper)
        ? ">= " + from
        : from + ".." + round(upper, RoundingMode.CEILING);
  }

  private static String round(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(4, mode).stripTrailingZeros().toPlainString();
  }
}
