package org.tanbark.decoder.iterative.internal.hard;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.decoding.Decoder;
import org.tanbark.core.decoding.FrameDecoder;
import org.tanbark.core.service.Arguments;
import org.tanbark.decoder.iterative.internal.Iteration;

/**
 * Erasure decoding: a check with one erased bit recovers it. An iteration serves every check that
 * was ready when it began, and there is no limit, so what remains is the largest stopping set among
 * the erasures. Those bits are guessed from the signs of their zeros. A bit that is not erased is
 * never changed.
 */
@Component
public final class Peeling implements Decoder {
  @Override
  public String id() {
    return "peeling";
  }

  @Override
  public String summary() {
    return "Peeling for erasures; fails on stopping sets";
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public FrameDecoder prepare(Code code, Arguments arguments) {
    return new Peeler(code.matrix());
  }

  private static final class Peeler extends Iteration {
    private final int[][] checksOf;
    private final boolean[] erased;
    private final int[] erasures;

    /** The checks that have come down to one erasure. A check does so only once. */
    private final int[] ready;

    private int served;
    private int queued;

    Peeler(ParityCheckMatrix matrix) {
      super(matrix, Integer.MAX_VALUE);
      checksOf = matrix.columnLists();
      erased = new boolean[matrix.columns()];
      erasures = new int[matrix.rows()];
      ready = new int[matrix.rows()];
    }

    @Override
    protected void start(float[] llr) {
      Arrays.fill(erasures, 0);
      for (int v = 0; v < erased.length; v++) {
        erased[v] = llr[v] == 0;
        if (erased[v]) {
          for (int check : checksOf[v]) {
            erasures[check]++;
          }
        }
      }
      served = 0;
      queued = 0;
      for (int check = 0; check < erasures.length; check++) {
        if (erasures[check] == 1) {
          ready[queued++] = check;
        }
      }
    }

    @Override
    protected boolean isDone(byte[] word) {
      return served == queued;
    }

    @Override
    protected boolean step(float[] llr, byte[] word) {
      boolean changed = false;
      for (int end = queued; served < end; served++) {
        if (erasures[ready[served]] == 1) {
          recover(ready[served], word);
          changed = true;
        }
      }
      return changed;
    }

    private void recover(int check, byte[] word) {
      int missing = 0;
      int parity = 0;
      for (int i = 0; i < matrix.rowDegree(check); i++) {
        int v = matrix.rowEntry(check, i);
        if (erased[v]) {
          missing = v;
        } else {
          parity ^= word[v];
        }
      }
      word[missing] = (byte) parity;
      erased[missing] = false;
      for (int neighbour : checksOf[missing]) {
        if (--erasures[neighbour] == 1) {
          ready[queued++] = neighbour;
        }
      }
    }

    @Override
    protected float belief(int variable, byte[] word) {
      return (erased[variable] ? 0 : 1) * super.belief(variable, word);
    }
  }
}
