package org.tanbark.decoder.iterative.internal;

import org.jspecify.annotations.Nullable;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.decoding.FrameDecoder;
import org.tanbark.core.service.Parameter;

/**
 * The loop of every iterative decoder: start from the channel's signs, and iterate until the
 * decision is a codeword or the limit is reached. A received codeword takes no iteration.
 */
public abstract class Iteration implements FrameDecoder {
  public static final Parameter<Integer> LIMIT =
      Parameter.integer("iterations", "Most iterations for one frame", 1, 1_000_000)
          .withDefault(50);

  protected final ParityCheckMatrix matrix;
  private final int limit;

  protected Iteration(ParityCheckMatrix matrix, int limit) {
    this.matrix = matrix;
    this.limit = limit;
  }

  /** The bit that an LLR favours. A zero counts by its sign, so that no bit wins every tie. */
  public static byte sign(float llr) {
    return (byte) (Float.floatToRawIntBits(llr) >>> 31);
  }

  /** Forgets the last frame and takes a new one. */
  protected abstract void start(float[] llr);

  /** Runs one iteration and updates the decision; false if no iteration can change it any more. */
  protected abstract boolean step(float[] llr, byte[] word);

  /** The present belief about a variable. A hard decoder has only 1 and -1 to offer. */
  protected float belief(int variable, byte[] word) {
    return 1 - 2 * word[variable];
  }

  /** Whether decoding has succeeded, as far as the decoder can tell. */
  protected boolean isDone(byte[] word) {
    return matrix.isCodeword(word);
  }

  @Override
  public final int decode(float[] llr, byte[] word) {
    return run(llr, word, null);
  }

  @Override
  public final int trace(float[] llr, byte[] word, Observer observer) {
    return run(llr, word, observer);
  }

  private int run(float[] llr, byte[] word, @Nullable Observer observer) {
    for (int v = 0; v < word.length; v++) {
      word[v] = sign(llr[v]);
    }
    start(llr);
    float[] beliefs = new float[observer == null ? 0 : word.length];
    int used = 0;
    while (used < limit && !isDone(word) && step(llr, word)) {
      used++;
      if (observer != null) {
        for (int v = 0; v < word.length; v++) {
          beliefs[v] = belief(v, word);
        }
        observer.iteration(used, beliefs);
      }
    }
    return used;
  }
}
