package org.tanbark.decoder.iterative.internal.soft;

import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.tanbark.core.code.ParityCheckMatrix;

/** The lanes of {@link Arithmetic.Floating}. Channel values keep their signs, to break ties. */
abstract class FloatKernel extends LaneKernel {
  static final VectorSpecies<Float> FLOATS = SHAPE.withLanes(float.class);
  static final VectorSpecies<Integer> INTS = SHAPE.withLanes(int.class);
  static final int SIGN = Integer.MIN_VALUE;
  static final int SIZE = Integer.MAX_VALUE;

  private final int[] routes = new int[lanes];

  FloatKernel(ParityCheckMatrix matrix, Schedule schedule) {
    super(matrix, schedule, Float.BYTES);
  }

  @Override
  final void stock(float[] llr, long[] decided) {
    int limit = Float.floatToRawIntBits(Arithmetic.Floating.CHANNEL_LIMIT);
    for (int v = 0; v < length; v++) {
      var bits = FloatVector.fromArray(FLOATS, llr, v * FLOATS.length()).reinterpretAsInts();
      bits.and(SIZE)
          .min(limit)
          .lanewise(XOR, bits.and(SIGN))
          .intoMemorySegment(stock, (long) v * BYTES, ORDER);
      decided[v] = bits.lt(0).toLong();
    }
  }

  @Override
  final void route(int from, int to) {
    routes[to] = from;
  }

  @Override
  final void load(long targets) {
    fresh |= targets;
    var from = IntVector.fromArray(INTS, routes, 0);
    var filled = VectorMask.fromLong(INTS, targets);
    for (long at = 0; at < stock.byteSize(); at += BYTES) {
      var values = from.selectFrom(IntVector.fromMemorySegment(INTS, stock, at, ORDER));
      IntVector.fromMemorySegment(INTS, channel, at, ORDER)
          .blend(values, filled)
          .intoMemorySegment(channel, at, ORDER);
      IntVector.fromMemorySegment(INTS, beliefs, at, ORDER)
          .blend(values, filled)
          .intoMemorySegment(beliefs, at, ORDER);
    }
  }

  @Override
  final void decide(long[] decided) {
    for (int v = 0; v < length; v++) {
      var belief = IntVector.fromMemorySegment(INTS, beliefs, (long) v * BYTES, ORDER);
      var received = IntVector.fromMemorySegment(INTS, channel, (long) v * BYTES, ORDER);
      decided[v] = belief.blend(received, belief.and(SIZE).eq(0)).lt(0).toLong();
    }
  }
}
