package org.tanbark.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.decoding.Channel;
import org.tanbark.core.io.AtomicFile;
import org.tanbark.report.internal.chart.Chart;
import org.tanbark.report.internal.chart.FigureFormat;
import org.tanbark.report.internal.chart.Labels;
import org.tanbark.simulation.Curve;
import org.tanbark.simulation.RunResult;

/**
 * Error rates on a logarithmic axis, with their 95% intervals. A point without errors is drawn as
 * an upper bound.
 *
 * @param title empty for none
 * @param uncoded whether to add the curve of BPSK without a code
 * @param capacity whether to add the least Eb/N0 at which the BI-AWGN channel carries each rate
 */
public record ErrorRateFigure(
    Channel.Axis axis,
    List<Series> series,
    Rates rates,
    String title,
    boolean uncoded,
    boolean capacity) {

  /** Which rates are shown. Both are shown side by side. */
  public enum Rates {
    BER,
    FER,
    BOTH
  }

  /**
   * One curve.
   *
   * @param baseline whether it is what the series before it is compared with; it then has that
   *     one's colour and marker, but hollow and dashed
   */
  public record Series(String label, Curve curve, boolean baseline) {}

  public ErrorRateFigure {
    series = List.copyOf(series);
    if (axis != Channel.Axis.EBN0 && (uncoded || capacity)) {
      throw new InvalidInputException(
          "the uncoded curve and the capacity limit need runs over Eb/N0, but these are over p");
    }
  }

  /** Both rates, without a title or references. */
  public static ErrorRateFigure of(Channel.Axis axis, List<Series> series) {
    return new ErrorRateFigure(axis, series, Rates.BOTH, "", false, false);
  }

  /**
   * Every curve of these runs, labelled by its code and by whatever else tells it from the others.
   *
   * @throws InvalidInputException if there is no run, or their axes differ
   */
  public static ErrorRateFigure ofRuns(List<RunResult> runs) {
    if (runs.isEmpty()) {
      throw new InvalidInputException("a figure needs at least one run");
    }
    if (runs.stream().map(RunResult::axis).distinct().count() > 1) {
      throw new InvalidInputException(
          "runs over Eb/N0 and runs over a probability cannot share a figure; plot them apart");
    }
    return of(runs.getFirst().axis(), Labels.series(runs));
  }

  public ErrorRateFigure withSeries(List<Series> value) {
    return new ErrorRateFigure(axis, value, rates, title, uncoded, capacity);
  }

  public ErrorRateFigure withRates(Rates value) {
    return new ErrorRateFigure(axis, series, value, title, uncoded, capacity);
  }

  public ErrorRateFigure withTitle(String value) {
    return new ErrorRateFigure(axis, series, rates, value, uncoded, capacity);
  }

  public ErrorRateFigure withUncoded(boolean value) {
    return new ErrorRateFigure(axis, series, rates, title, value, capacity);
  }

  public ErrorRateFigure withCapacity(boolean value) {
    return new ErrorRateFigure(axis, series, rates, title, uncoded, value);
  }

  /** Paints the figure, background included. Text is about 10 units high, whatever the size. */
  public void paint(Surface surface, double width, double height, Palette palette) {
    new Chart(this).paint(surface, width, height, palette);
  }

  /** The extensions that {@link #export} knows, without the dot. */
  public static List<String> extensions() {
    return FigureFormat.extensions();
  }

  /** Refuses a file that {@link #export} could not write. */
  public static void requireExportable(Path file) {
    FigureFormat.of(file);
    AtomicFile.requireWritable(file);
  }

  /** Replaces a file atomically with a picture, a table or pgfplots code, as its extension says. */
  public void export(Path file) throws IOException {
    byte[] content = FigureFormat.of(file).render(this);
    AtomicFile.write(file, out -> out.write(content));
  }
}
