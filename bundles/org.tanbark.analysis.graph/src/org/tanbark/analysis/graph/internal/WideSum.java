package org.tanbark.analysis.graph.internal;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** A sum of products in 128 bits, since the cycle counts of dense graphs pass 64. */
final class WideSum {
  private long high;
  private long low;

  void addProduct(long a, long b) {
    long product = a * b;
    low += product;
    high += Math.multiplyHigh(a, b) + (Long.compareUnsigned(low, product) < 0 ? 1 : 0);
  }

  BigInteger value() {
    return new BigInteger(ByteBuffer.allocate(2 * Long.BYTES).putLong(high).putLong(low).array());
  }
}
