package org.tanbark.report.internal.chart;

import java.util.Comparator;
import java.util.List;
import org.tanbark.report.ErrorRateFigure;
import org.tanbark.simulation.Curve;
import org.tanbark.simulation.Interval;
import org.tanbark.simulation.Point;

/** What one panel of a figure shows. */
enum Rate {
  BER("Bit error rate"),
  FER("Frame error rate");

  /** An estimate with its interval. Without errors only the upper end means anything. */
  record Sample(double x, double value, double lower, double upper) {
    boolean isBound() {
      return value == 0;
    }

    /** Where its mark goes. */
    double shown() {
      return isBound() ? upper : value;
    }
  }

  private final String title;

  Rate(String title) {
    this.title = title;
  }

  static List<Rate> of(ErrorRateFigure figure) {
    return switch (figure.rates()) {
      case BER -> List.of(BER);
      case FER -> List.of(FER);
      case BOTH -> List.of(BER, FER);
    };
  }

  String title() {
    return title;
  }

  Sample sample(Point point) {
    Interval interval = this == BER ? point.berInterval() : point.ferInterval();
    return new Sample(
        point.value(), this == BER ? point.ber() : point.fer(), interval.lower(), interval.upper());
  }

  /** From left to right, whatever the order of the sweep. */
  List<Sample> samples(Curve curve) {
    return curve.points().stream()
        .map(this::sample)
        .sorted(Comparator.comparingDouble(Sample::x))
        .toList();
  }
}
