package org.tanbark.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tanbark.report.ErrorRateFigure.Series;
import org.tanbark.simulation.CodeIdentity;
import org.tanbark.simulation.Curve;
import org.tanbark.simulation.RunResult;

/** Names curves by no more than it takes to tell them apart. */
public final class Labels {
  private record Source(RunResult run, Curve curve) {}

  private Labels() {}

  /** A code's spec, or its file's name without the folders, and then (n,k). */
  public static String of(CodeIdentity code) {
    return name(code.origin()) + " (" + code.n() + "," + code.k() + ")";
  }

  /** A spec as it is, or a file's name without the folders. */
  public static String name(String origin) {
    return origin.substring(Math.max(origin.lastIndexOf('/'), origin.lastIndexOf('\\')) + 1);
  }

  public static List<Series> series(List<RunResult> runs) {
    List<Source> sources =
        runs.stream().flatMap(run -> run.curves().stream().map(c -> new Source(run, c))).toList();
    var parts = new ArrayList<Function<Source, String>>();
    parts.add(source -> of(source.curve().code()));
    List<Function<Source, String>> details =
        List.of(source -> source.curve().decoderLabel(), source -> source.run().channel());
    details.stream()
        .filter(detail -> sources.stream().map(detail).distinct().count() > 1)
        .forEach(parts::add);
    List<String> labels =
        sources.stream()
            .map(source -> String.join(", ", parts.stream().map(p -> p.apply(source)).toList()))
            .toList();
    return IntStream.range(0, sources.size())
        .mapToObj(i -> new Series(numbered(labels, i), sources.get(i).curve(), false))
        .toList();
  }

  private static String numbered(List<String> labels, int index) {
    String label = labels.get(index);
    return labels.indexOf(label) == labels.lastIndexOf(label)
        ? label
        : label + " #" + labels.stream().limit(index + 1L).filter(label::equals).count();
  }
}
