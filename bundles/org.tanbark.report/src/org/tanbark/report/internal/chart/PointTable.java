package org.tanbark.report.internal.chart;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tanbark.core.decoding.Channel;
import org.tanbark.report.ErrorRateFigure;
import org.tanbark.report.internal.draw.Escape;
import org.tanbark.simulation.Curve;
import org.tanbark.simulation.Point;
import org.tanbark.simulation.Sweep;

/** The points of a figure as CSV, one to a line. */
final class PointTable {
  private PointTable() {}

  static String csv(ErrorRateFigure figure) {
    var text =
        new StringBuilder("label,code,decoder,n,k,")
            .append(figure.axis() == Channel.Axis.EBN0 ? "ebn0" : "p")
            .append(",frames,frameErrors,bitErrors,detected,undetected")
            .append(",fer,ferLower,ferUpper,ber,berLower,berUpper,meanIterations,upperBound\n");
    for (ErrorRateFigure.Series series : figure.series()) {
      series.curve().points().forEach(point -> text.append(row(series, point)));
    }
    return text.toString();
  }

  private static String row(ErrorRateFigure.Series series, Point point) {
    Curve curve = series.curve();
    Rate.Sample fer = Rate.FER.sample(point);
    Rate.Sample ber = Rate.BER.sample(point);
    return Stream.<Object>of(
            Escape.csv(series.label()),
            Escape.csv(curve.code().origin()),
            Escape.csv(curve.decoder()),
            curve.code().n(),
            curve.code().k(),
            Sweep.format(point.value()),
            point.frames(),
            point.frameErrors(),
            point.counts().bitErrors(),
            point.counts().detected(),
            point.counts().undetected(),
            fer.value(),
            fer.lower(),
            fer.upper(),
            ber.value(),
            ber.lower(),
            ber.upper(),
            point.meanIterations(),
            point.isUpperBound())
        .map(String::valueOf)
        .collect(Collectors.joining(",", "", "\n"));
  }
}
