package org.tanbark.spark;

import java.util.List;
import org.tanbark.simulation.Counts;

/** Sizes the tasks of a round from the speed and the error rate seen so far. */
final class Pace {
  private static final long FIRST_FRAMES = 64;
  private static final double SHORTEST_SECONDS = 0.5;
  private static final double LONGEST_SECONDS = 30;

  /** A stop loses the round that is running, so a task lasts this part of the point's age. */
  private static final double SHARE_OF_AGE = 1.0 / 30;

  private final long start = System.nanoTime();
  private double framesPerSecond;

  /** Learns one task's speed from a finished round. */
  void saw(List<Slice.Report> round) {
    framesPerSecond =
        round.stream()
                .mapToDouble(report -> (double) report.outcome().tally().counts().frames())
                .sum()
            / round.stream().mapToDouble(Slice.Report::seconds).sum();
  }

  /**
   * The frames for each of so many tasks; 0 if the frames already out should bring the errors.
   *
   * @param out frames that are handed out and not yet counted
   */
  long framesPerTask(int tasks, Counts seen, long errorsWanted, long out) {
    if (seen.frames() == 0) {
      return out == 0 ? FIRST_FRAMES : 0;
    }
    double seconds =
        Math.clamp(
            (System.nanoTime() - start) / 1e9 * SHARE_OF_AGE, SHORTEST_SECONDS, LONGEST_SECONDS);
    // A standard deviation more than the mean, so that one round usually ends the point.
    double expected =
        (errorsWanted + Math.sqrt((double) errorsWanted))
            * seen.frames()
            / Math.max(0.1, (double) seen.frameErrors());
    return expected <= out
        ? 0
        : (long) Math.ceil(Math.min(framesPerSecond * seconds, (expected - out) / tasks));
  }
}
