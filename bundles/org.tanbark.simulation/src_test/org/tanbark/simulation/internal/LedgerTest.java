package org.tanbark.simulation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tanbark.simulation.Engine;
import org.tanbark.simulation.Tally;

class LedgerTest {
  @Test
  void aBlockThatEndsAfterTheLastErrorIsDroppedEvenIfItAdjoinsIt() {
    Ledger ledger = new Ledger(new Engine.Job(null, 0, 100, 1, 0, false), 2);
    Ledger.Entry last = entry(0, 9);

    assertEquals(Optional.of(last), ledger.add(last));
    ledger.finish(last.tally());

    assertEquals(Optional.empty(), ledger.add(entry(10, 12)));
    assertEquals(10, ledger.tally().counts().frames());
  }

  @Test
  void aBlockCountsOnlyOnceThoseBeforeItAreIn() {
    Ledger ledger = new Ledger(new Engine.Job(null, 50, 100, 9, 0, false), 2);

    ledger.add(entry(60, 61));
    assertEquals(0, ledger.tally().counts().frames());
    ledger.add(entry(50, 55));
    assertEquals(20, ledger.tally().counts().frames());
  }

  /** Ten frames with one error. */
  private static Ledger.Entry entry(long first, long failed) {
    var block = new Block(first, 10, 0, List.of(new Block.Miss(failed, 1, true)));
    return new Ledger.Entry(block, new Tally(block.counts(), List.of(), List.of()));
  }
}
