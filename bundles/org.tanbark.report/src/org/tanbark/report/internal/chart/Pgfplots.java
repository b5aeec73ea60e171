package org.tanbark.report.internal.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tanbark.core.decoding.Channel;
import org.tanbark.report.ErrorRateFigure;
import org.tanbark.report.Palette;
import org.tanbark.report.internal.draw.Escape;

/** A figure as a tikzpicture. The legend goes below, since only TeX knows how large it is. */
final class Pgfplots {
  private static final String BOUND =
      "only marks, mark=text, text mark={\\raisebox{-2.2ex}{$\\downarrow$}}";

  private final StringBuilder tex = new StringBuilder();
  private final ErrorRateFigure figure;
  private final List<Plot> plots;
  private final List<Style> styles;

  private Pgfplots(ErrorRateFigure figure) {
    this.figure = figure;
    plots = Plot.of(figure);
    styles = Style.of(figure.series());
  }

  static String of(ErrorRateFigure figure) {
    return new Pgfplots(figure).picture();
  }

  private String picture() {
    line("% Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16}.");
    line("\\begin{tikzpicture}");
    styles.stream()
        .map(Style::colour)
        .distinct()
        .map(i -> String.format("\\definecolor{curve%s}{HTML}{%06X}", i, Palette.LIGHT.curve(i)))
        .forEach(this::line);
    plots.forEach(this::axis);
    line("\\end{tikzpicture}");
    return tex.toString();
  }

  private void axis(Plot plot) {
    boolean first = plot.rate() == plots.getFirst().rate();
    line("\\begin{axis}[name=" + plot.rate() + ", ymode=log, grid=both,");
    line("  major grid style={black!20}, minor grid style={black!6},");
    line(plots.size() == 1 ? "  width=\\linewidth," : "  width=0.48\\linewidth,");
    if (first) {
      line("  legend cell align=left,");
      line("  legend style={font=\\footnotesize, at={(0,0)}, yshift=-3.2em, anchor=north west},");
      if (!figure.title().isBlank()) {
        line("  title={" + Escape.latex(figure.title()) + "},");
      }
    } else {
      line("  at={(BER.south east)}, anchor=south west, xshift=4.5em,");
    }
    line(plot.x().logarithmic() ? "  xmode=log," : "  scaled x ticks=false,");
    line("  xmin=" + number(plot.x().min()) + ", xmax=" + number(plot.x().max()) + ",");
    line("  ymin=1e" + plot.bottom() + ", ymax=1e" + plot.top() + ",");
    line(figure.axis() == Channel.Axis.EBN0 ? "  xlabel={$E_b/N_0$ (dB)}," : "  xlabel={$p$},");
    line("  ylabel={" + plot.rate().title() + "}]");
    for (int i = 0; i < styles.size(); i++) {
      curve(plot.samples().get(i), styles.get(i));
    }
    references(plot);
    if (first) {
      legend(plot);
    }
    line("\\end{axis}");
  }

  private void curve(List<Rate.Sample> samples, Style style) {
    plot(
        options(style)
            + ", error bars/y dir=both, error bars/y explicit"
            + ", error bars/error bar style={solid}",
        samples.stream()
            .filter(s -> !s.isBound())
            .map(
                s ->
                    pair(s.x(), s.value())
                        + (" += " + pair(0, s.upper() - s.value()))
                        + (" -= " + pair(0, s.value() - s.lower()))));
    List<String> bounds =
        samples.stream().filter(Rate.Sample::isBound).map(s -> pair(s.x(), s.upper())).toList();
    plot(options(style) + ", only marks", bounds.stream());
    plot("color=curve" + style.colour() + ", " + BOUND, bounds.stream());
  }

  private void references(Plot plot) {
    plot("thin", plot.uncoded().stream().map(point -> pair(point[0], point[1])));
    for (Plot.Limit limit : plot.limits()) {
      String foot = "(axis cs:" + number(limit.ebn0()) + ",1e" + plot.bottom() + ")";
      String head = "(axis cs:" + number(limit.ebn0()) + ",1e" + plot.top() + ")";
      line("\\draw[dotted] " + foot + " -- " + head + ";");
      line(
          "\\node[rotate=90, anchor=north west, font=\\scriptsize] at "
              + (foot + " {$" + limit.label() + "$};"));
    }
  }

  /** Written apart from the plots, because pgfplots drops an empty plot and shifts the labels. */
  private void legend(Plot plot) {
    for (int i = 0; i < styles.size(); i++) {
      entry(options(styles.get(i)), figure.series().get(i).label());
    }
    if (figure.uncoded()) {
      entry("thin", plot.uncodedLabel());
    }
    if (!plot.limits().isEmpty()) {
      entry("dotted", Plot.LIMIT_LABEL);
    }
    if (plots.stream().anyMatch(Plot::hasBounds)) {
      entry("only marks, mark=text, text mark={$\\downarrow$}", Plot.BOUND_LABEL);
    }
  }

  private void entry(String options, String label) {
    line("\\addlegendimage{" + options + "}");
    line("\\addlegendentry{" + Escape.latex(label) + "}");
  }

  private void plot(String options, Stream<String> coordinates) {
    List<String> all = coordinates.toList();
    if (!all.isEmpty()) {
      line("\\addplot[forget plot, " + options + "] coordinates {");
      all.forEach(coordinate -> line("  " + coordinate));
      line("};");
    }
  }

  private static String options(Style style) {
    return String.format(
        "color=curve%s, semithick, %s, mark=%s, mark options={solid, rotate=%s, fill=%s}",
        style.colour(),
        style.dash().name().toLowerCase(Locale.ROOT),
        style.marker().pgfName,
        style.marker().pgfTurn,
        style.hollow() ? "white" : "curve" + style.colour());
  }

  private void line(String text) {
    tex.append(text).append('\n');
  }

  private static String pair(double x, double y) {
    return "(" + number(x) + "," + number(y) + ")";
  }

  private static String number(double value) {
    return value == 0 ? "0" : String.format(Locale.ROOT, "%.6g", value);
  }
}
