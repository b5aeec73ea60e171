package org.tanbark.simulation.internal.channel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.tanbark.simulation.internal.channel.XoshiroLanes.INTS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.tanbark.core.decoding.Noise;

/** {@link BernoulliNoise} on vectors. */
final class BernoulliLanes extends NoiseLanes {
  private final BernoulliNoise plain;

  private BernoulliLanes(BernoulliNoise plain) {
    this.plain = plain;
  }

  static Noise.Batch of(BernoulliNoise plain) {
    return new BernoulliLanes(plain);
  }

  @Override
  void send(long[] words, int from, int count, float[] llr, int lane, int lanes) {
    generator.fill(bits, 2 * count);
    int highLimit = (int) (plain.threshold() >>> 30);
    int lowLimit = (int) plain.threshold() & (1 << 30) - 1;
    var intact = IntVector.broadcast(INTS, Float.floatToRawIntBits(plain.intact()));
    var heads = IntVector.broadcast(INTS, Float.floatToRawIntBits(plain.heads()));
    var tails = IntVector.broadcast(INTS, Float.floatToRawIntBits(plain.tails()));
    for (int i = 0; i < count; i++) {
      var high = IntVector.fromArray(INTS, bits, 2 * i * WIDTH).lanewise(LSHR, 2);
      var low = IntVector.fromArray(INTS, bits, (2 * i + 1) * WIDTH);
      // A 60-bit comparison, as a subtraction with borrow.
      var borrow = low.lanewise(LSHR, 2).sub(lowLimit).lanewise(ASHR, 31);
      var value =
          intact.blend(tails.blend(heads, low.and(1).eq(0)), high.add(borrow).lt(highLimit));
      var ones = VectorMask.fromLong(INTS, words[from + i] >>> lane);
      value
          .blend(value.lanewise(XOR, Integer.MIN_VALUE), ones)
          .reinterpretAsFloats()
          .intoArray(llr, (from + i) * lanes + lane);
    }
  }
}
