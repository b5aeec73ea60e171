package org.tanbark.core.decoding;

import java.util.Arrays;
import org.tanbark.core.code.Code;
import org.tanbark.core.service.Configured;

/** One point of one curve: everything that fixes the outcome of the frame with a given index. */
public record Experiment(
    Code code,
    Configured<Decoder> decoder,
    Configured<Channel> channel,
    double point,
    Source source,
    long seed) {
  /** What is sent. */
  public enum Source {
    ZERO,
    RANDOM
  }

  /** Makes the working state for one thread. */
  public FrameRunner newRunner() {
    return new PlainRunner(this);
  }

  /** Regenerates a frame: the n bits sent and the n LLRs received, 0 where punctured. */
  public void frame(long index, byte[] sent, float[] llr) {
    long key = mix(mix(mix(seed) ^ Double.doubleToLongBits(point + 0.0)) + index);
    if (source == Source.RANDOM) {
      byte[] message = new byte[code.dimension()];
      for (int i = 0; i < message.length; i++) {
        message[i] = (byte) (mix(mix(~key) + i) & 1);
      }
      System.arraycopy(code.encoder().encode(message), 0, sent, 0, sent.length);
    } else {
      Arrays.fill(sent, (byte) 0);
    }
    channel.service().at(point, code.rate(), channel.arguments()).transmit(key, sent, llr);
    for (int position : code.punctured()) {
      llr[position] = 0;
    }
  }

  /** The SplitMix64 output function. */
  private static long mix(long value) {
    long z = (value + 1) * 0x9e3779b97f4a7c15L;
    z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}
