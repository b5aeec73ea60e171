package org.tanbark.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;
import org.tanbark.core.Progress;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.decoding.Decoder;
import org.tanbark.core.service.Configured;
import org.tanbark.report.internal.chart.BiAwgn;
import org.tanbark.simulation.Plan;
import org.tanbark.simulation.Settings;
import org.tanbark.simulation.Simulation;
import org.tanbark.simulation.StopRule;
import org.tanbark.simulation.Sweep;

/** Evenly spaced values of Eb/N0, in dB, that cover the waterfall of some codes. */
public record EbN0Range(double first, double step, double last) {
  /** The pilot looks this far past the capacity limit, in dB. */
  private static final int REACH = 16;

  /** Even uncoded bits are wrong less than once in 10^8 here. */
  private static final int CLEAN = 12;

  private static final int PILOT_FRAMES = 64;

  /**
   * Finds the range by a seeded pilot run of a few hundred frames. It starts at the last point
   * where most frames of every code fail, but not far below the capacity limit. Longer codes fall
   * more steeply, and get a finer step.
   */
  public static EbN0Range choose(
      Catalog catalog, List<Code> codes, Configured<Decoder> decoder, Progress progress) {
    // The plan refuses an empty list and a code with k = 0.
    var pilot =
        new Plan(
            codes,
            List.of(decoder),
            StudyDefaults.channel(catalog),
            Settings.of(List.of(0.0), StopRule.of(PILOT_FRAMES, PILOT_FRAMES)));
    int k = codes.stream().mapToInt(Code::dimension).max().orElseThrow();
    double step = k < 24 ? 1 : k < 1500 ? 0.5 : k < 10_000 ? 0.25 : 0.1;
    double rate = codes.stream().mapToDouble(Code::rate).min().orElseThrow();
    int floor = (int) Math.floor(Math.max(0, BiAwgn.limit(Math.min(rate, 0.99))) / step);
    int ceiling = floor + (int) (REACH / step);
    int falling = firstWhere(floor, ceiling, i -> anyBelow(pilot, times(i, step), 0.6, progress));
    int start = falling == ceiling ? floor : Math.max(floor, falling - 1);
    int fallen = firstWhere(start, ceiling, i -> anyBelow(pilot, times(i, step), 0.03, progress));
    int end = Math.min(fallen + (fallen - start) + 3, (int) (CLEAN / step));
    return new EbN0Range(times(start, step), step, times(Math.max(end, start + 4), step));
  }

  public List<Double> points() {
    return Sweep.parse(text());
  }

  /** The range as {@code --ebn0} takes it. */
  public String text() {
    return Sweep.format(first) + ":" + Sweep.format(step) + ":" + Sweep.format(last);
  }

  private static boolean anyBelow(Plan pilot, double point, double fer, Progress progress) {
    var plan =
        new Plan(
            pilot.codes(),
            pilot.decoders(),
            pilot.channel(),
            pilot.settings().withPoints(List.of(point)));
    return new Simulation(Runtime.getRuntime().availableProcessors())
        .run(plan, progress).curves().stream()
            .flatMap(curve -> curve.points().stream())
            .anyMatch(seen -> seen.fer() < fer);
  }

  /** Bisects a test that turns true once; {@code high} if it never does. */
  private static int firstWhere(int low, int high, IntPredicate test) {
    while (low < high) {
      int middle = (low + high) / 2;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** In decimal, so that a point is the number that a user would type. */
  private static double times(int index, double step) {
    return BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(index)).doubleValue();
  }
}
