package org.tanbark.decoder.iterative.internal.soft;

import static jdk.incubator.vector.VectorOperators.XOR;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.tanbark.core.code.ParityCheckMatrix;

/** {@link MinSumRule} in float. Sizes are compared by their bits, as there. */
final class FloatMinSumKernel extends FloatKernel {
  private static final int LIMIT = Float.floatToRawIntBits(Arithmetic.Floating.MESSAGE_LIMIT);

  private final Arithmetic.Floating arithmetic;

  FloatMinSumKernel(ParityCheckMatrix matrix, Schedule schedule, Arithmetic.Floating arithmetic) {
    super(matrix, schedule);
    this.arithmetic = arithmetic;
  }

  @Override
  void updateChecks() {
    MemorySegment beliefs = this.beliefs;
    MemorySegment next = this.next;
    var kept = IntVector.broadcast(INTS, -1).blend(0, VectorMask.fromLong(INTS, fresh));
    var scale = FloatVector.broadcast(FLOATS, arithmetic.scale());
    var offset = FloatVector.broadcast(FLOATS, arithmetic.offset());
    int place = 0;
    long edge = 0;
    while (place < walk.length) {
      var least = IntVector.broadcast(INTS, LIMIT);
      var second = least;
      var parity = IntVector.zero(INTS);
      int ahead = place;
      long at = edge;
      int variable = walk[ahead];
      do {
        var old = IntVector.fromMemorySegment(INTS, messages, at, ORDER).and(kept);
        var input =
            FloatVector.fromMemorySegment(FLOATS, beliefs, variable, ORDER)
                .sub(old.reinterpretAsFloats())
                .reinterpretAsInts();
        input.intoMemorySegment(messages, at, ORDER);
        var size = input.and(SIZE);
        parity = parity.lanewise(XOR, input);
        second = second.min(least.max(size));
        least = least.min(size);
        at += BYTES;
        variable = walk[++ahead];
      } while (variable != END);
      parity = parity.and(SIGN);
      var toOthers =
          least.reinterpretAsFloats().mul(scale).sub(offset).reinterpretAsInts().max(0).or(parity);
      var toLeast =
          second.reinterpretAsFloats().mul(scale).sub(offset).reinterpretAsInts().max(0).or(parity);
      variable = walk[place++];
      do {
        var input = IntVector.fromMemorySegment(INTS, messages, edge, ORDER);
        var before = layered ? input : IntVector.fromMemorySegment(INTS, next, variable, ORDER);
        var reply =
            toOthers.blend(toLeast, input.and(SIZE).eq(least)).lanewise(XOR, input.and(SIGN));
        reply.intoMemorySegment(messages, edge, ORDER);
        before
            .reinterpretAsFloats()
            .add(reply.reinterpretAsFloats())
            .intoMemorySegment(next, variable, ORDER);
        edge += BYTES;
        variable = walk[place++];
      } while (variable != END);
    }
  }
}
