package org.tanbark.decoder.iterative.internal.soft;

import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.tanbark.core.code.ParityCheckMatrix;

/** {@link MinSumRule} in float. Sizes are compared by their bits, as there. */
final class FloatMinSumKernel extends FloatKernel {
  private static final int LIMIT = Float.floatToRawIntBits(Arithmetic.Floating.MESSAGE_LIMIT);

  private final Arithmetic.Floating arithmetic;

  FloatMinSumKernel(ParityCheckMatrix matrix, Schedule schedule, Arithmetic.Floating arithmetic) {
    super(matrix, schedule, 0);
    this.arithmetic = arithmetic;
  }

  @Override
  void updateChecks() {
    int beliefs = this.beliefs;
    int next = this.next;
    int messages = this.messages;
    int[] walk = this.walk;
    var memory = this.memory;
    var kept = IntVector.broadcast(INTS, -1).blend(0, VectorMask.fromLong(INTS, fresh));
    var scale = FloatVector.broadcast(FLOATS, arithmetic.scale());
    var offset = FloatVector.broadcast(FLOATS, arithmetic.offset());
    int place = 0;
    int edge = 0;
    while (place < walk.length) {
      var least = IntVector.broadcast(INTS, LIMIT);
      var second = least;
      var parity = IntVector.zero(INTS);
      int ahead = place;
      int at = edge;
      int variable = walk[ahead];
      do {
        var old =
            FloatVector.fromArray(FLOATS, memory, messages + at).reinterpretAsInts().and(kept);
        var input =
            FloatVector.fromArray(FLOATS, memory, beliefs + variable)
                .sub(old.reinterpretAsFloats())
                .reinterpretAsInts();
        input.reinterpretAsFloats().intoArray(memory, messages + at);
        var size = input.and(SIZE);
        parity = parity.lanewise(XOR, input);
        second = second.min(least.max(size));
        least = least.min(size);
        at += WIDTH;
        variable = walk[++ahead];
      } while (variable != END);
      parity = parity.and(SIGN);
      var toOthers =
          least.reinterpretAsFloats().mul(scale).sub(offset).reinterpretAsInts().max(0).or(parity);
      var toLeast =
          second.reinterpretAsFloats().mul(scale).sub(offset).reinterpretAsInts().max(0).or(parity);
      variable = walk[place++];
      do {
        var input = FloatVector.fromArray(FLOATS, memory, messages + edge).reinterpretAsInts();
        var before =
            layered
                ? input
                : FloatVector.fromArray(FLOATS, memory, next + variable).reinterpretAsInts();
        var reply =
            toOthers.blend(toLeast, input.and(SIZE).eq(least)).lanewise(XOR, input.and(SIGN));
        reply.reinterpretAsFloats().intoArray(memory, messages + edge);
        before
            .reinterpretAsFloats()
            .add(reply.reinterpretAsFloats())
            .intoArray(memory, next + variable);
        edge += WIDTH;
        variable = walk[place++];
      } while (variable != END);
    }
  }
}
