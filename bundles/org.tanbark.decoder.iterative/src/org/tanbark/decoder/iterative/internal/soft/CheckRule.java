package org.tanbark.decoder.iterative.internal.soft;

/** What a check tells each of its variables, given what the others told it. */
@FunctionalInterface
interface CheckRule {
  /** Writes the reply to each of the first {@code degree} inputs. */
  void reply(float[] inputs, int degree, float[] replies);
}
