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

  static final int WIDTH = FLOATS.length();

  final float[] memory;
  private final int[] routes = new int[lanes];

  FloatKernel(ParityCheckMatrix matrix, Schedule schedule, int spareVectors) {
    super(matrix, schedule, Float.BYTES, spareVectors);
    memory = new float[memoryLength];
  }

  @Override
  final void stock(float[] llr, long[] decided) {
    int limit = Float.floatToRawIntBits(Arithmetic.Floating.CHANNEL_LIMIT);
    for (int v = 0; v < length; v++) {
      var bits = FloatVector.fromArray(FLOATS, llr, v * WIDTH).reinterpretAsInts();
      bits.and(SIZE)
          .min(limit)
          .lanewise(XOR, bits.and(SIGN))
          .reinterpretAsFloats()
          .intoArray(memory, stock + v * WIDTH);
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
    for (int at = 0; at < length * WIDTH; at += WIDTH) {
      var values =
          from.selectFrom(FloatVector.fromArray(FLOATS, memory, stock + at).reinterpretAsInts());
      FloatVector.fromArray(FLOATS, memory, channel + at)
          .reinterpretAsInts()
          .blend(values, filled)
          .reinterpretAsFloats()
          .intoArray(memory, channel + at);
      FloatVector.fromArray(FLOATS, memory, beliefs + at)
          .reinterpretAsInts()
          .blend(values, filled)
          .reinterpretAsFloats()
          .intoArray(memory, beliefs + at);
    }
  }

  @Override
  final void decide(long[] decided) {
    for (int v = 0; v < length; v++) {
      var belief = FloatVector.fromArray(FLOATS, memory, beliefs + v * WIDTH).reinterpretAsInts();
      var received = FloatVector.fromArray(FLOATS, memory, channel + v * WIDTH).reinterpretAsInts();
      decided[v] = belief.blend(received, belief.and(SIZE).eq(0)).lt(0).toLong();
    }
  }

  @Override
  final Object memory() {
    return memory;
  }
}
