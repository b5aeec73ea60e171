package org.tanbark.report.internal.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.tanbark.core.decoding.Channel;
import org.tanbark.report.ErrorRateFigure;
import org.tanbark.simulation.Point;

/**
 * The contents and ranges of one panel, in the units of the data.
 *
 * @param samples one list for each series
 * @param bottom the power of ten at the lower edge
 * @param top the power of ten at the upper edge
 */
record Plot(
    ErrorRateFigure figure,
    Rate rate,
    List<List<Rate.Sample>> samples,
    List<Limit> limits,
    XAxis x,
    int bottom,
    int top) {
  static final String BOUND_LABEL = "no errors: 95% upper bound";
  static final String LIMIT_LABEL = "BI-AWGN capacity limit";
  private static final int UNCODED_STEPS = 120;

  /** The capacity limit of one rate. */
  record Limit(String label, double ebn0) {}

  static List<Plot> of(ErrorRateFigure figure) {
    List<Limit> limits =
        figure.series().stream()
            .map(series -> series.curve().code().rate())
            .filter(rate -> figure.capacity() && rate < 1)
            .distinct()
            .sorted()
            .map(
                rate -> new Limit(String.format(Locale.ROOT, "R = %.3g", rate), BiAwgn.limit(rate)))
            .toList();
    DoubleSummaryStatistics across =
        DoubleStream.concat(
                figure.series().stream()
                    .flatMap(series -> series.curve().points().stream())
                    .mapToDouble(Point::value),
                limits.stream().mapToDouble(Limit::ebn0))
            .summaryStatistics();
    XAxis x = XAxis.covering(across, figure.axis() == Channel.Axis.P);
    return Rate.of(figure).stream().map(rate -> of(figure, rate, limits, x)).toList();
  }

  private static Plot of(ErrorRateFigure figure, Rate rate, List<Limit> limits, XAxis x) {
    List<List<Rate.Sample>> samples =
        figure.series().stream().map(series -> rate.samples(series.curve())).toList();
    List<Rate.Sample> all = samples.stream().flatMap(List::stream).toList();
    // Room for an arrow or most of a bar. The bar of a single error would take two more decades.
    double least =
        all.stream().mapToDouble(s -> Math.max(s.lower(), s.shown() / 3)).min().orElse(1e-4);
    double most = all.stream().mapToDouble(Rate.Sample::upper).max().orElse(1);
    if (figure.uncoded()) {
      most = Math.max(most, BiAwgn.uncoded(x.min(), uncodedBits(figure, rate)));
    }
    int top = (int) Math.min(0, Math.ceil(Math.log10(most)));
    int bottom = (int) Math.min(top - 2, Math.floor(Math.log10(Math.max(least, 1e-30))));
    return new Plot(figure, rate, samples, limits, x, bottom, top);
  }

  boolean hasBounds() {
    return samples.stream().flatMap(List::stream).anyMatch(Rate.Sample::isBound);
  }

  /** Pairs of Eb/N0 and error rate along the uncoded curve, as far as it is inside the panel. */
  List<double[]> uncoded() {
    var points = new ArrayList<double[]>();
    for (int i = 0; figure.uncoded() && i <= UNCODED_STEPS; i++) {
      double ebn0 = x.min() + (x.max() - x.min()) * i / UNCODED_STEPS;
      double value = BiAwgn.uncoded(ebn0, uncodedBits(figure, rate));
      if (value >= Math.pow(10, bottom)) {
        points.add(new double[] {ebn0, value});
      }
    }
    return points;
  }

  String uncodedLabel() {
    return "uncoded BPSK"
        + (figure.rates() == ErrorRateFigure.Rates.BER
            ? ""
            : ", frames of " + uncodedBits(figure, Rate.FER) + " bits");
  }

  /** An uncoded frame carries as much information as one of the first code. */
  private static int uncodedBits(ErrorRateFigure figure, Rate rate) {
    return rate == Rate.BER || figure.series().isEmpty()
        ? 1
        : figure.series().getFirst().curve().code().k();
  }
}
