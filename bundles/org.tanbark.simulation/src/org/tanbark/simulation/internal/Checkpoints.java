package org.tanbark.simulation.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.tanbark.core.InvalidInputException;
import org.tanbark.simulation.RunFile;
import org.tanbark.simulation.RunResult;

/** Saves a live result: at once, after each point, and in between ever less often as it ages. */
public final class Checkpoints implements Consumer<RunResult> {
  private static final long SHORTEST = TimeUnit.SECONDS.toNanos(1);
  private static final long LONGEST = TimeUnit.SECONDS.toNanos(30);

  /** Writing takes at most one part in this many of the run's time. */
  private static final int RATIO = 20;

  private final Path file;
  private final Consumer<String> warnings;
  private final long start = System.nanoTime();
  private long savedAt;
  private long cost;
  private long savedPoints = -1;
  private boolean failing;

  public Checkpoints(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  @Override
  public void accept(RunResult result) {
    long now = System.nanoTime();
    long finished =
        result.curves().stream()
            .flatMap(curve -> curve.points().stream())
            .filter(point -> result.settings().reached(point).isPresent())
            .count();
    long pause = finished > savedPoints ? 0 : Math.max(SHORTEST, (now - start) / RATIO);
    boolean first = savedPoints < 0;
    if (!first && now - savedAt < Math.min(LONGEST, Math.max(pause, cost * RATIO))) {
      return;
    }
    try {
      RunFile.write(result, file);
      failing = false;
    } catch (IOException | InvalidInputException e) {
      if (first) {
        throw e instanceof IOException io ? new UncheckedIOException(io) : (RuntimeException) e;
      }
      if (!failing) {
        warnings.accept(e.getMessage() + "; the last checkpoint stands, and the run goes on");
      }
      failing = true;
    }
    savedAt = System.nanoTime();
    // The first writes of points load classes, which says nothing about later ones.
    cost = now - start < LONGEST ? Math.min(savedAt - now, SHORTEST / RATIO) : savedAt - now;
    savedPoints = finished;
  }
}
