package org.tanbark.core.service;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;

/** Reads and writes the numbers in specs. */
final class Numbers {
  private Numbers() {}

  static Optional<Long> whole(String text) {
    try {
      return Optional.of(new BigDecimal(text).longValueExact());
    } catch (NumberFormatException | ArithmeticException e) {
      return Optional.empty();
    }
  }

  static Optional<Double> real(String text) {
    try {
      return Optional.of(new BigDecimal(text).doubleValue()).filter(Double::isFinite);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  static boolean isPrimePower(int value) {
    return value >= 2 && Set.copyOf(Primes.primeFactors(value)).size() == 1;
  }

  /** Names the neighbours of a value that pass a test, which 2 and 2^31 - 1 must pass. */
  static String nearest(int value, IntPredicate test) {
    if (value < 2) {
      return "; the smallest is 2";
    }
    int below = IntStream.iterate(value, v -> v - 1).filter(test).findFirst().orElseThrow();
    int above = IntStream.iterate(value, v -> v + 1).filter(test).findFirst().orElseThrow();
    return "; the nearest are " + below + " and " + above;
  }
}
