package org.tanbark.spark;

import java.util.concurrent.locks.LockSupport;
import org.tanbark.core.code.Code;
import org.tanbark.core.decoding.Decoder;
import org.tanbark.core.decoding.FrameDecoder;
import org.tanbark.core.service.Arguments;

/** A third party's decoder. It sleeps, so that a run lasts long enough to be hit on any machine. */
public final class SlowSigns implements Decoder {
  @Override
  public String id() {
    return "slow-signs";
  }

  @Override
  public String summary() {
    return "Takes the signs of the channel values, slowly";
  }

  @Override
  public FrameDecoder prepare(Code code, Arguments arguments) {
    return (llr, word) -> {
      LockSupport.parkNanos(Long.getLong("slow-signs.nanos", 0));
      for (int i = 0; i < llr.length; i++) {
        word[i] = (byte) (llr[i] < 0 ? 1 : 0);
      }
      return llr[0] < 0 ? 2 : 1;
    };
  }
}
