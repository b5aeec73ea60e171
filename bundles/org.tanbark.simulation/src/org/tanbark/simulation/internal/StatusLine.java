package org.tanbark.simulation.internal;

import java.util.Locale;
import java.util.OptionalDouble;
import org.tanbark.core.Progress;
import org.tanbark.simulation.Counts;
import org.tanbark.simulation.Point;
import org.tanbark.simulation.RunResult;
import org.tanbark.simulation.Settings;
import org.tanbark.simulation.StopRule;
import org.tanbark.simulation.Sweep;

/** Words the live counts, the throughput and the time left of the point that is running. */
public final class StatusLine {
  private final Settings settings;
  private final Point had;
  private final String name;
  private final int dimension;

  /** For a point that starts from {@code had}. */
  public StatusLine(RunResult run, int curve, Point had) {
    this.had = had;
    settings = run.settings();
    dimension = run.curves().get(curve).code().k();
    int curves = run.curves().size();
    name =
        (curves == 1 ? "" : "curve " + (curve + 1) + "/" + curves + ", ")
            + Sweep.describe(run.axis(), had.value());
  }

  /** Reports, given what has been added to the point in so many seconds. */
  public void report(Progress progress, Counts added, double seconds) {
    if (added.frames() == 0) {
      progress.report(name + ": starting");
      return;
    }
    Counts all = had.counts().plus(added);
    double rate = added.frames() / seconds;
    double left = secondsLeft(all, rate, had.seconds() + seconds);
    boolean known = left < 1e9;
    progress.report(
        String.format(
            Locale.ROOT,
            "%s: %d errors in %s frames, %sb/s%s",
            name,
            all.frameErrors(),
            metric((double) all.frames()).strip(),
            metric(rate * dimension),
            known ? ", " + time(left) + " left" : ""),
        known
            ? OptionalDouble.of(1 - left / (had.seconds() + seconds + left))
            : OptionalDouble.empty());
  }

  private double secondsLeft(Counts all, double rate, double spent) {
    StopRule stop = settings.stop();
    double byErrors =
        (double) (stop.errors() - all.frameErrors()) * all.frames() / all.frameErrors();
    double byFrames = (double) (settings.shard().size(stop.maxFrames()) - all.frames());
    double byClock = stop.timeLimit().map(Units::seconds).orElse(Double.POSITIVE_INFINITY) - spent;
    return Math.max(0, Math.min(byClock, Math.min(byErrors, byFrames) / rate));
  }

  private static String metric(double value) {
    int power = Math.clamp((long) (Math.log10(value) / 3), 0, 4);
    return power == 0
        ? Math.round(value) + " "
        : String.format(
            Locale.ROOT, "%.1f %c", value / Math.pow(1000, power), " kMGT".charAt(power));
  }

  private static String time(double seconds) {
    if (seconds < 100) {
      return (long) Math.ceil(seconds) + " s";
    }
    return seconds < 6000
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }
}
