package org.tanbark.decoder.iterative.internal.soft;

import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.decoder.iterative.internal.Edges;

/**
 * The syndrome test on bit-sliced error patterns. Only a check on a wrong bit can be unsatisfied,
 * and the first one tried usually is, so it reads a few checks and not the whole matrix.
 */
record LaneSyndrome(ParityCheckMatrix matrix, Edges edges) {
  LaneSyndrome(ParityCheckMatrix matrix) {
    this(matrix, new Edges(matrix));
  }

  /** Those of the lanes whose pattern satisfies every check. */
  long codewordsAmong(long[] wrong, long lanes) {
    long unrefuted = lanes;
    for (int v = 0; v < wrong.length && unrefuted != 0; v++) {
      for (int i = 0; (wrong[v] & unrefuted) != 0 && i < matrix.columnDegree(v); i++) {
        unrefuted &= ~parity(wrong, matrix.columnEntry(v, i));
      }
    }
    return unrefuted;
  }

  private long parity(long[] wrong, int check) {
    long parity = 0;
    for (int edge = edges.start[check]; edge < edges.start[check + 1]; edge++) {
      parity ^= wrong[edges.variable[edge]];
    }
    return parity;
  }
}
