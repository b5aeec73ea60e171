package org.tanbark.analysis.distance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.tanbark.core.Progress;

/** Gives the hunters their turns: a fixed amount at the start, then a share of the sweeps' time. */
final class Hunt {
  /** The opening is counted, not timed, so that it repeats exactly. */
  private static final int OPENING_STEPS = 6;

  private final List<Hunter> hunters = new ArrayList<>();
  private final List<Long> nanos = new ArrayList<>();
  private final ReentrantLock turn = new ReentrantLock();
  private final Ledger ledger;
  private long lastLook = System.nanoTime();
  private double credit;

  Hunt(Ledger ledger) {
    this.ledger = ledger;
  }

  void add(Hunter hunter) {
    hunters.add(hunter);
    nanos.add(0L);
  }

  /** A first look by the first hunter, which takes one step even when there is no time. */
  void open(Progress progress) {
    for (int steps = 0; steps < OPENING_STEPS && !ledger.isExact(); steps++) {
      hunters.getFirst().step();
      if (progress.shouldStop()) {
        return;
      }
    }
  }

  /** Lets the hunter that has had least take a step, if they are behind their share of the time. */
  void keepUp(double share) {
    if (ledger.isExact() || !turn.tryLock()) {
      return;
    }
    try {
      long now = System.nanoTime();
      credit += share * (double) (now - lastLook);
      lastLook = now;
      if (credit > 0) {
        int next = 0;
        for (int i = 1; i < hunters.size(); i++) {
          next = nanos.get(i) < nanos.get(next) ? i : next;
        }
        hunters.get(next).step();
        long spent = System.nanoTime() - now;
        nanos.set(next, nanos.get(next) + spent);
        credit -= (double) spent;
      }
    } finally {
      turn.unlock();
    }
  }
}
