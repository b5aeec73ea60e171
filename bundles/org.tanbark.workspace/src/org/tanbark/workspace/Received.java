package org.tanbark.workspace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tanbark.core.code.Code;
import org.tanbark.core.decoding.Experiment;

/** One frame as it reaches a decoder: the word sent, and an LLR for each bit. It is immutable. */
public final class Received {
  /** The LLR of a bit that is set by hand, as over a BSC with p near 0.05. */
  public static final float CONFIDENCE = 3;

  private final byte[] sent;
  private final float[] llr;

  private Received(byte[] sent, float[] llr) {
    this.sent = sent;
    this.llr = llr;
  }

  /** The zero word, with errors at these positions. A punctured bit stays unknown. */
  public static Received withErrors(Code code, Collection<Integer> errors) {
    float[] llr = new float[code.length()];
    Arrays.fill(llr, CONFIDENCE);
    errors.forEach(position -> llr[position] = -CONFIDENCE);
    Arrays.stream(code.punctured()).forEach(position -> llr[position] = 0);
    return new Received(new byte[llr.length], llr);
  }

  /** A frame of a simulation, made again from its index. */
  static Received of(Experiment experiment, long frame) {
    var received =
        new Received(new byte[experiment.code().length()], new float[experiment.code().length()]);
    experiment.frame(frame, received.sent, received.llr);
    return received;
  }

  /** This frame with the sign of one LLR turned round. */
  public Received flipped(int position) {
    float[] changed = llr.clone();
    changed[position] = 0 - changed[position];
    return new Received(sent, changed);
  }

  float[] llr() {
    return llr.clone();
  }

  /** The bits that these beliefs get wrong. A tie never favours the word that was sent. */
  BitSet wrongIn(float[] beliefs) {
    var wrong = new BitSet();
    for (int i = 0; i < sent.length; i++) {
      wrong.set(i, sent[i] == 0 ? beliefs[i] <= 0 : beliefs[i] >= 0);
    }
    return wrong;
  }

  /** The command that decodes this frame. */
  public String command(StoredCode code, String decoder) {
    String values =
        IntStream.range(0, llr.length)
            .mapToObj(i -> Float.toString(llr[i]).replaceFirst("\\.0$", ""))
            .collect(Collectors.joining(" "));
    return "echo '"
        + values
        + "' | "
        + Commands.line("decode", code.words(), List.of("--values", "llr", "--decoder", decoder));
  }
}
