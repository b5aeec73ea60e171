package org.tanbark.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.decoding.Experiment;
import org.tanbark.simulation.internal.Units;

/**
 * The settings of a run beyond its codes, decoders and channel.
 *
 * @param points Eb/N0 in dB or probabilities, in the order that they are run; repeats are dropped
 * @param keepFailures how many of each point's first failures are classed and stored
 * @param readOptions the options that the codes were read with, so that they can be read again
 */
public record Settings(
    List<Double> points,
    StopRule stop,
    Experiment.Source source,
    long seed,
    int keepFailures,
    Shard shard,
    Map<String, String> readOptions) {
  public static final long DEFAULT_SEED = 1;
  private static final int MOST_FAILURES = 100_000;

  public Settings {
    // Adding 0 turns -0.0 into 0.0.
    points = points.stream().map(point -> point + 0.0).distinct().toList();
    readOptions = Collections.unmodifiableMap(new TreeMap<>(readOptions));
    if (points.isEmpty() || !points.stream().allMatch(Double::isFinite)) {
      throw new InvalidInputException("a run needs at least one point, and only finite ones");
    }
    if (keepFailures < 0 || keepFailures > MOST_FAILURES) {
      throw new InvalidInputException(
          "from 0 to " + MOST_FAILURES + " failures can be kept, not " + keepFailures);
    }
    if (!shard.isWhole() && stop.maxFrames() == StopRule.UNLIMITED) {
      throw new InvalidInputException("a shard runs its share of --max-frames, so give that too");
    }
    if (shard.count() > stop.maxFrames()) {
      throw new InvalidInputException(
          stop.maxFrames() + " frames are too few for " + shard.count() + " shards");
    }
  }

  /** An unsharded run of the zero word with the default seed, keeping no failures. */
  public static Settings of(List<Double> points, StopRule stop) {
    return new Settings(
        points, stop, Experiment.Source.ZERO, DEFAULT_SEED, 0, Shard.WHOLE, Map.of());
  }

  /** The limit that a point has reached, if it has reached one. */
  public Optional<StopRule.Reason> reached(Point point) {
    if (point.frameErrors() >= stop.errors()) {
      return Optional.of(StopRule.Reason.ERRORS);
    }
    if (point.frames() >= shard.size(stop.maxFrames())) {
      return Optional.of(StopRule.Reason.FRAMES);
    }
    return stop.timeLimit()
        .filter(limit -> point.seconds() >= Units.seconds(limit))
        .map(_ -> StopRule.Reason.TIME);
  }

  public Settings withPoints(List<Double> value) {
    return new Settings(value, stop, source, seed, keepFailures, shard, readOptions);
  }

  public Settings withStop(StopRule value) {
    return new Settings(points, value, source, seed, keepFailures, shard, readOptions);
  }

  public Settings withSource(Experiment.Source value) {
    return new Settings(points, stop, value, seed, keepFailures, shard, readOptions);
  }

  public Settings withSeed(long value) {
    return new Settings(points, stop, source, value, keepFailures, shard, readOptions);
  }

  public Settings withKeepFailures(int value) {
    return new Settings(points, stop, source, seed, value, shard, readOptions);
  }

  public Settings withShard(Shard value) {
    return new Settings(points, stop, source, seed, keepFailures, value, readOptions);
  }

  public Settings withReadOptions(Map<String, String> value) {
    return new Settings(points, stop, source, seed, keepFailures, shard, value);
  }
}
