package org.tanbark.core;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/**
 * The handle that long work reports to, and polls to learn that it should stop. Work that is told
 * to stop returns what it has so far. Any thread may call either method.
 */
public interface Progress {
  /** Never stops, and shows nothing. */
  Progress NONE = () -> false;

  /** Whether the user cancelled or the time ran out. Costs about as much as reading the clock. */
  boolean shouldStop();

  /** Replaces the one-line status. */
  default void report(String status, OptionalDouble fractionDone) {}

  /** Replaces the one-line status of work whose length is unknown. */
  default void report(String status) {
    report(status, OptionalDouble.empty());
  }

  /** This handle, but also stopping once {@code limit} has passed from now. */
  default Progress limitedTo(Duration limit) {
    long start = System.nanoTime();
    long nanos = TimeUnit.NANOSECONDS.convert(limit);
    Progress outer = this;
    return new Progress() {
      @Override
      public boolean shouldStop() {
        return System.nanoTime() - start >= nanos || outer.shouldStop();
      }

      @Override
      public void report(String status, OptionalDouble fractionDone) {
        outer.report(status, fractionDone);
      }
    };
  }
}
