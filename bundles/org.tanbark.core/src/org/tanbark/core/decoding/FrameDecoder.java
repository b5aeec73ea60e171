package org.tanbark.core.decoding;

/** Decodes frames of one code, on one thread. */
@FunctionalInterface
public interface FrameDecoder {
  /** Watches an iterative decoder at work. */
  @FunctionalInterface
  interface Observer {
    /** Takes the n beliefs, as LLRs, after an iteration; the array is reused. */
    void iteration(int number, float[] beliefs);
  }

  /**
   * Decodes one frame.
   *
   * @param llr n channel values, not to be changed; infinities may occur. A zero is an erasure, and
   *     in a simulation its sign is a fair coin
   * @param word receives the n decided bits, each 0 or 1
   * @return the number of iterations used
   */
  int decode(float[] llr, byte[] word);

  /** Decodes like {@link #decode}, showing each iteration if the decoder has any. */
  default int trace(float[] llr, byte[] word, Observer observer) {
    return decode(llr, word);
  }
}
