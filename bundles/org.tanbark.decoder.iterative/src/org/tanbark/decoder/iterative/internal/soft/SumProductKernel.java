package org.tanbark.decoder.iterative.internal.soft;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.tanbark.decoder.iterative.internal.soft.SumProductRule.LN_2;
import static org.tanbark.decoder.iterative.internal.soft.SumProductRule.LOG2_E;
import static org.tanbark.decoder.iterative.internal.soft.SumProductRule.ROOT_HALF;
import static org.tanbark.decoder.iterative.internal.soft.SumProductRule.ROUNDER;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.tanbark.core.code.ParityCheckMatrix;

/** {@link SumProductRule} on vectors, operation for operation. */
final class SumProductKernel extends FloatKernel {
  private static final int LIMIT = Float.floatToRawIntBits(SumProductRule.INPUT_LIMIT);

  private final int doubts;

  /** For each input of a check, P and T of the inputs before it, side by side. */
  private final int prefixes;

  SumProductKernel(ParityCheckMatrix matrix, Schedule schedule) {
    super(matrix, schedule, 3 * largestCheck(matrix));
    doubts = spare;
    prefixes = spare + largestCheck(matrix) * WIDTH;
  }

  private static int largestCheck(ParityCheckMatrix matrix) {
    return IntStream.range(0, matrix.rows()).map(matrix::rowDegree).max().orElse(0);
  }

  @Override
  void updateChecks() {
    int place = 0;
    int edge = 0;
    while (place < walk.length) {
      int size = gather(place, edge);
      combine(place, edge);
      scatter(place, edge);
      place += size / WIDTH + 1;
      edge += size;
    }
  }

  /** Finds the inputs and their doubts, and returns the room that they take. */
  private int gather(int place, int edge) {
    var kept = IntVector.broadcast(INTS, -1).blend(0, VectorMask.fromLong(INTS, fresh));
    int i = place;
    int at = 0;
    do {
      var old =
          FloatVector.fromArray(FLOATS, memory, messages + edge + at).reinterpretAsInts().and(kept);
      var input =
          FloatVector.fromArray(FLOATS, memory, beliefs + walk[i]).sub(old.reinterpretAsFloats());
      input.intoArray(memory, messages + edge + at);
      var x = input.reinterpretAsInts().and(SIZE).min(LIMIT).reinterpretAsFloats();
      var rounded = x.mul(LOG2_E).add(ROUNDER);
      var r = x.sub(rounded.sub(ROUNDER).mul(LN_2));
      var tail = r.mul(1f / 720).add(1f / 120).mul(r).add(1f / 24).mul(r).add(1f / 6);
      var series = tail.mul(r).add(0.5f).mul(r).add(1).mul(r).add(1);
      var power = series.reinterpretAsInts().add(rounded.reinterpretAsInts().lanewise(LSHL, 23));
      FloatVector.broadcast(FLOATS, 1f)
          .div(power.reinterpretAsFloats().add(1))
          .intoArray(memory, doubts + at);
      at += WIDTH;
    } while (walk[++i] != END);
    return at;
  }

  /** Replaces each doubt by 1 + T / P of the other inputs, with the sign of the reply. */
  private void combine(int place, int edge) {
    var one = FloatVector.broadcast(FLOATS, 1f);
    var parity = IntVector.zero(INTS);
    var p = FloatVector.broadcast(FLOATS, SumProductRule.LEAST_DOUBT);
    var t = one;
    int i = place;
    int at = 0;
    do {
      parity =
          parity.lanewise(
              XOR, FloatVector.fromArray(FLOATS, memory, messages + edge + at).reinterpretAsInts());
      var doubt = FloatVector.fromArray(FLOATS, memory, doubts + at);
      p.intoArray(memory, prefixes + 2 * at);
      t.intoArray(memory, prefixes + 2 * at + WIDTH);
      p = p.add(t.mul(doubt));
      t = t.mul(one.sub(doubt.add(doubt)));
      at += WIDTH;
    } while (walk[++i] != END);
    p = FloatVector.zero(FLOATS);
    t = one;
    i = place;
    do {
      at -= WIDTH;
      var doubt = FloatVector.fromArray(FLOATS, memory, doubts + at);
      var doubtBefore = FloatVector.fromArray(FLOATS, memory, prefixes + 2 * at);
      var trustBefore = FloatVector.fromArray(FLOATS, memory, prefixes + 2 * at + WIDTH);
      var odds = trustBefore.mul(t).div(doubtBefore.add(trustBefore.mul(p))).add(one);
      var sign =
          parity.lanewise(
              XOR, FloatVector.fromArray(FLOATS, memory, messages + edge + at).reinterpretAsInts());
      odds.reinterpretAsInts()
          .or(sign.and(SIGN))
          .reinterpretAsFloats()
          .intoArray(memory, doubts + at);
      p = p.add(t.mul(doubt));
      t = t.mul(one.sub(doubt.add(doubt)));
    } while (walk[++i] != END);
  }

  /** Takes the logarithms, which are the replies, and adds them to the beliefs. */
  private void scatter(int place, int edge) {
    int i = place;
    int at = 0;
    do {
      var signed = FloatVector.fromArray(FLOATS, memory, doubts + at).reinterpretAsInts();
      var odds = signed.and(SIZE);
      var octaves = odds.sub(ROOT_HALF).lanewise(ASHR, 23);
      var nearOne = odds.sub(octaves.lanewise(LSHL, 23)).reinterpretAsFloats();
      var z = nearOne.sub(1).div(nearOne.add(1));
      var z2 = z.mul(z);
      var series = z2.mul(2f / 7).add(2f / 5).mul(z2).add(2f / 3).mul(z2).add(2).mul(z);
      var size = series.add(((FloatVector) octaves.convert(I2F, 0)).mul(LN_2));
      var reply = size.reinterpretAsInts().or(signed.and(SIGN)).reinterpretAsFloats();
      FloatVector.fromArray(FLOATS, memory, layered ? messages + edge + at : next + walk[i])
          .add(reply)
          .intoArray(memory, next + walk[i]);
      reply.intoArray(memory, messages + edge + at);
      at += WIDTH;
    } while (walk[++i] != END);
  }
}
