package org.tanbark.core.decoding;

/** A channel at one point. It keeps no state, so every thread may share it. */
@FunctionalInterface
public interface Noise {
  /**
   * Writes the LLRs received for a word. They depend only on the word and the frame's random key.
   */
  void transmit(long frameKey, byte[] word, float[] llr);
}
