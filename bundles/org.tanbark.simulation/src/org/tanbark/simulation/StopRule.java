package org.tanbark.simulation;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tanbark.core.InvalidInputException;

/**
 * When a point ends: at the very frame of its last wanted error, at a number of frames, or after a
 * time, whichever is first.
 *
 * @param timeLimit wall time for each point, summed over resumed runs
 * @param targetFer once a point ends at or below it, the curve's points with less noise are skipped
 */
public record StopRule(
    long errors, long maxFrames, Optional<Duration> timeLimit, OptionalDouble targetFer) {
  /** No limit on errors or frames. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** Ends any sweep: 100 errors, 10^7 frames or a minute a point, down to the first clean point. */
  public static final StopRule DEFAULT =
      new StopRule(100, 10_000_000, Optional.of(Duration.ofMinutes(1)), OptionalDouble.of(1e-7));

  /** Which limit ended a point. */
  public enum Reason {
    ERRORS,
    FRAMES,
    TIME
  }

  public StopRule {
    if (errors < 1 || maxFrames < 1) {
      throw new InvalidInputException(
          "a point needs at least 1 " + (errors < 1 ? "error" : "frame") + " as its limit");
    }
    if (timeLimit.isPresent() && !timeLimit.get().isPositive()) {
      throw new InvalidInputException("the time limit must be positive");
    }
    if (targetFer.isPresent() && !(targetFer.getAsDouble() > 0 && targetFer.getAsDouble() < 1)) {
      throw new InvalidInputException(
          "the target FER must lie between 0 and 1, such as 1e-6, but is "
              + targetFer.getAsDouble());
    }
  }

  /** A rule with no clock and no target, so that its counts can always be repeated. */
  public static StopRule of(long errors, long maxFrames) {
    return new StopRule(errors, maxFrames, Optional.empty(), OptionalDouble.empty());
  }

  public StopRule withErrors(long limit) {
    return new StopRule(limit, maxFrames, timeLimit, targetFer);
  }

  public StopRule withTimeLimit(Duration limit) {
    return new StopRule(errors, maxFrames, Optional.of(limit), targetFer);
  }

  public StopRule withTargetFer(double fer) {
    return new StopRule(errors, maxFrames, timeLimit, OptionalDouble.of(fer));
  }
}
