package org.tanbark.core.algebra;

import java.util.BitSet;
import java.util.Set;
import org.apache.commons.math3.primes.Primes;
import org.tanbark.core.InvalidInputException;

/**
 * The field GF(q), for q = p^s. An element is a number from 0 to q - 1 whose base-p digits are the
 * coefficients of a polynomial. The modulus is the least primitive polynomial in that numbering:
 * x^2+x+1, x^3+x+1, x^4+x+1 and x^5+x^2+1 for q = 4, 8, 16 and 32.
 */
public final class GaloisField {
  private final int order;
  private final int characteristic;

  /** The powers of the primitive element, twice over so that a sum of logarithms is an index. */
  private final int[] powers;

  private final int[] logarithms;

  private GaloisField(int order, int characteristic) {
    this.order = order;
    this.characteristic = characteristic;
    powers = new int[2 * (order - 1)];
    logarithms = new int[order];
    int lowTerms = 1;
    while (!tabulatePowersOfX(lowTerms)) {
      lowTerms++;
    }
  }

  /** The field with this many elements, a prime power of at most 65,536. */
  public static GaloisField ofOrder(int order) {
    if (order > 1 << 16 || !isOrder(order)) {
      throw new InvalidInputException(
          "the order of a field must be a prime power up to 65,536, but is " + order);
    }
    return new GaloisField(order, Primes.primeFactors(order).getFirst());
  }

  /** Whether a number is a prime power. */
  static boolean isOrder(int number) {
    return number > 1 && Set.copyOf(Primes.primeFactors(number)).size() == 1;
  }

  /** Works modulo x^s + lowTerms, and tells whether the powers of x are all non-zero elements. */
  private boolean tabulatePowersOfX(int lowTerms) {
    int highest = order / characteristic;
    int power = 1;
    for (int exponent = 0; exponent < order - 1; exponent++) {
      if (exponent > 0 && power <= 1) {
        return false;
      }
      powers[exponent] = power;
      powers[exponent + order - 1] = power;
      logarithms[power] = exponent;
      power =
          addMultiple(power % highest * characteristic, characteristic - power / highest, lowTerms);
    }
    return power == 1;
  }

  /** The polynomial a + factor b, for a factor from the prime field. */
  private int addMultiple(int a, int factor, int b) {
    int sum = 0;
    for (int place = 1; place < order; place *= characteristic) {
      sum += (int) ((a / place + (long) factor * (b / place)) % characteristic) * place;
    }
    return sum;
  }

  /** The number of elements, q. */
  public int order() {
    return order;
  }

  /** The prime p. */
  public int characteristic() {
    return characteristic;
  }

  /** An element whose powers are all the non-zero elements. */
  public int primitiveElement() {
    return powers[1];
  }

  public int add(int a, int b) {
    return characteristic == 2 ? a ^ b : addMultiple(a, 1, b);
  }

  public int subtract(int a, int b) {
    return addMultiple(a, characteristic - 1, b);
  }

  public int negate(int a) {
    return subtract(0, a);
  }

  public int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : powers[logarithms[a] + logarithms[b]];
  }

  /** The inverse of a non-zero element. */
  public int inverse(int a) {
    if (a == 0) {
      throw new ArithmeticException("0 has no inverse");
    }
    return powers[order - 1 - logarithms[a]];
  }

  /** The power a^p, which generates the automorphisms of the field. */
  public int frobenius(int a) {
    return a == 0 ? 0 : powers[(int) ((long) logarithms[a] * characteristic % (order - 1))];
  }

  /** The least d for which x^2 + x + d has no root. */
  public int irreducibleQuadraticConstant() {
    var withRoot = new BitSet(order);
    for (int x = 0; x < order; x++) {
      withRoot.set(negate(add(multiply(x, x), x)));
    }
    return withRoot.nextClearBit(0);
  }
}
