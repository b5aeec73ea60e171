package org.tanbark.decoder.iterative.internal.soft;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SADD;
import static jdk.incubator.vector.VectorOperators.SSUB;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.tanbark.decoder.iterative.internal.soft.FloatKernel.FLOATS;
import static org.tanbark.decoder.iterative.internal.soft.FloatKernel.INTS;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * {@link MinSumRule} in {@link Arithmetic.Fixed}. A plane of signs holds 1 where the unquantised
 * channel value is negative, so a bit is decided as 1 when its belief is less than its sign.
 */
final class ByteMinSumKernel extends LaneKernel {
  private static final VectorSpecies<Byte> LANES = SHAPE.withLanes(byte.class);
  private static final int WIDTH = BYTES;
  private static final int QUARTER = BYTES / 4;
  private static final byte HIGHEST = Arithmetic.Fixed.BELIEF_LIMIT;
  private static final byte LOWEST = -HIGHEST;

  private final Arithmetic.Fixed arithmetic;
  private final byte[] routes = new byte[lanes];
  private final int signs = spare;
  private final int stockSigns = spare + length * WIDTH;
  private final byte[] memory = new byte[memoryLength];

  ByteMinSumKernel(ParityCheckMatrix matrix, Schedule schedule, Arithmetic.Fixed arithmetic) {
    super(matrix, schedule, Byte.BYTES, 2 * matrix.columns());
    this.arithmetic = arithmetic;
  }

  /** Four vectors of floats become the four bytes of each int, which {@link #route} undoes. */
  @Override
  void stock(float[] llr, long[] decided) {
    float perStep = 1 / arithmetic.step();
    int limit = Float.floatToRawIntBits(arithmetic.limit());
    for (int v = 0; v < length; v++) {
      var sizes = IntVector.zero(INTS);
      var ones = IntVector.zero(INTS);
      long negative = 0;
      for (int quarter = 0; quarter < 4; quarter++) {
        var value = FloatVector.fromArray(FLOATS, llr, v * BYTES + quarter * QUARTER);
        var units = value.abs().mul(perStep).reinterpretAsInts().min(limit).reinterpretAsFloats();
        var rounded = units.add(SumProductRule.ROUNDER).reinterpretAsInts();
        sizes = sizes.lanewise(LSHR, 8).or(rounded.lanewise(LSHL, 24));
        ones =
            ones.lanewise(LSHR, 8)
                .or(value.reinterpretAsInts().lanewise(LSHR, 31).lanewise(LSHL, 24));
        negative |= value.reinterpretAsInts().lt(0).toLong() << quarter * QUARTER;
      }
      ByteVector sign = ones.reinterpretAsBytes();
      sign.intoArray(memory, stockSigns + v * WIDTH);
      sizes
          .reinterpretAsBytes()
          .lanewise(XOR, sign.neg())
          .add(sign)
          .intoArray(memory, stock + v * WIDTH);
      decided[v] = negative;
    }
  }

  @Override
  void route(int from, int to) {
    routes[to] = (byte) (from % QUARTER * 4 + from / QUARTER);
  }

  @Override
  void load(long targets) {
    fresh |= targets;
    move(stock, beliefs, targets);
    move(stockSigns, signs, targets);
    if (!layered) {
      move(stock, channel, targets);
    }
  }

  private void move(int source, int target, long targets) {
    var from = ByteVector.fromArray(LANES, routes, 0);
    var filled = VectorMask.fromLong(LANES, targets);
    for (int at = 0; at < length * WIDTH; at += WIDTH) {
      ByteVector.fromArray(LANES, memory, target + at)
          .blend(from.selectFrom(ByteVector.fromArray(LANES, memory, source + at)), filled)
          .intoArray(memory, target + at);
    }
  }

  @Override
  void updateChecks() {
    int beliefs = this.beliefs;
    int next = this.next;
    int messages = this.messages;
    int[] walk = this.walk;
    var memory = this.memory;
    var zero = ByteVector.zero(LANES);
    var kept =
        ByteVector.broadcast(LANES, (byte) -1).blend(zero, VectorMask.fromLong(LANES, fresh));
    var limit = ByteVector.broadcast(LANES, (byte) arithmetic.clip());
    short gain = (short) arithmetic.gain();
    short bias = (short) arithmetic.bias();
    int place = 0;
    int edge = 0;
    while (place < walk.length) {
      var least = ByteVector.broadcast(LANES, HIGHEST);
      var second = least;
      var parity = zero;
      int ahead = place;
      int at = edge;
      int variable = walk[ahead];
      do {
        var old = ByteVector.fromArray(LANES, memory, messages + at).and(kept);
        var input =
            ByteVector.fromArray(LANES, memory, beliefs + variable).lanewise(SSUB, old).max(LOWEST);
        input.intoArray(memory, messages + at);
        var magnitude = input.abs();
        parity = parity.lanewise(XOR, input);
        second = second.min(least.max(magnitude));
        least = least.min(magnitude);
        at += WIDTH;
        variable = walk[++ahead];
      } while (variable != END);
      // Bytes cannot be multiplied, so the even and the odd ones are corrected as shorts.
      var pairs = least.reinterpretAsShorts();
      var even = pairs.and((short) 255).mul(gain).add(bias).lanewise(LSHR, 8);
      var odd = pairs.lanewise(LSHR, 8).mul(gain).add(bias).and((short) -256);
      var toOthers = even.or(odd).reinterpretAsBytes().max(zero).min(limit);
      pairs = second.reinterpretAsShorts();
      even = pairs.and((short) 255).mul(gain).add(bias).lanewise(LSHR, 8);
      odd = pairs.lanewise(LSHR, 8).mul(gain).add(bias).and((short) -256);
      var toLeast = even.or(odd).reinterpretAsBytes().max(zero).min(limit);
      variable = walk[place++];
      do {
        var input = ByteVector.fromArray(LANES, memory, messages + edge);
        var before = layered ? input : ByteVector.fromArray(LANES, memory, next + variable);
        var magnitude = toOthers.blend(toLeast, input.abs().eq(least));
        var reply = magnitude.blend(zero.sub(magnitude), input.lanewise(XOR, parity).lt(zero));
        var after = before.lanewise(SADD, reply).max(LOWEST);
        after.intoArray(memory, next + variable);
        after.sub(before).intoArray(memory, messages + edge);
        edge += WIDTH;
        variable = walk[place++];
      } while (variable != END);
    }
  }

  @Override
  void decide(long[] decided) {
    for (int v = 0; v < length; v++) {
      decided[v] =
          ByteVector.fromArray(LANES, memory, beliefs + v * WIDTH)
              .lt(ByteVector.fromArray(LANES, memory, signs + v * WIDTH))
              .toLong();
    }
  }

  @Override
  Object memory() {
    return memory;
  }
}
