package org.tanbark.report.internal.draw;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tanbark.report.Surface;

/** Writes SVG in which text stays text. The result may also be put inside an HTML page. */
public final class SvgSurface implements Surface {
  private final StringBuilder svg = new StringBuilder();

  private SvgSurface() {}

  public static String render(Drawing drawing) {
    var surface = new SvgSurface();
    surface.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%1$spt\" height=\"%2$spt\""
            + " viewBox=\"0 0 %1$s %2$s\" stroke-linejoin=\"round\" xml:space=\"preserve\""
            + " font-family=\"'Liberation Sans', Arial, Helvetica, sans-serif\">",
        numbers(drawing.width()), numbers(drawing.height()));
    surface.add("<title>%s</title>", Escape.xml(drawing.title()));
    drawing.paint(surface);
    return surface.svg + "</svg>\n";
  }

  @Override
  public void line(double[] xy, int rgb, double width, double[] dashes) {
    add(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\"%s/>",
        numbers(xy),
        rgb,
        numbers(width),
        dashes.length == 0 ? "" : " stroke-dasharray=\"" + numbers(dashes) + "\"");
  }

  @Override
  public void polygon(double[] xy, int fill, int outline, double width) {
    add("<polygon points=\"%s\" %s/>", numbers(xy), paint(fill, outline, width));
  }

  @Override
  public void circle(double x, double y, double radius, int fill, int outline, double width) {
    add(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>",
        numbers(x), numbers(y), numbers(radius), paint(fill, outline, width));
  }

  @Override
  public void text(double x, double y, String text, double size, int rgb, boolean upwards) {
    add(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"#%06x\"%s%s>%s</text>",
        numbers(x),
        numbers(y),
        numbers(size),
        rgb,
        fitted(text, size),
        upwards ? " transform=\"rotate(-90 " + numbers(x, y) + ")\"" : "",
        Escape.xml(text));
  }

  @Override
  public double textWidth(String text, double size) {
    return Typeface.sans().width(text, size);
  }

  /** Holds text to the room it was given, since a viewer may have only a wider font. */
  private String fitted(String text, double size) {
    return Typeface.sans().printable(text).equals(text)
        ? " textLength=\"" + numbers(textWidth(text, size)) + "\" lengthAdjust=\"spacingAndGlyphs\""
        : "";
  }

  // Every format is a literal in this class.
  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String paint(int fill, int outline, double width) {
    return String.format(
        "fill=\"#%06x\" stroke=\"#%06x\" stroke-width=\"%s\"", fill, outline, numbers(width));
  }

  private static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(v -> BigDecimal.valueOf(Math.round(v * 100), 2))
        .map(v -> v.stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }
}
