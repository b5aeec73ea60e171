package org.tanbark.ui.internal.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.tanbark.report.Surface;
import org.tanbark.ui.internal.widgets.Colours;

/**
 * A {@link Surface} that keeps its strokes, so a figure is laid out in a job and only replayed on
 * screen.
 */
final class Recording implements Surface {
  /** A font, and the widths of its letters at size 1. They are measured once, on the UI thread. */
  record Lettering(Font font, double pixels, int ascent, Map<Integer, Double> widths) {
    private static final String FACE = "Helvetica";
    private static final int POINTS = 36;

    /** Measures the face that exported figures use. The font is disposed with the control. */
    static Lettering of(Control owner) {
      var font = new Font(owner.getDisplay(), FACE, POINTS, SWT.NORMAL);
      owner.addListener(SWT.Dispose, _ -> font.dispose());
      double pixels = POINTS * ("cocoa".equals(SWT.getPlatform()) ? 1 : 96 / 72.0);
      var gc = new GC(owner);
      gc.setFont(font);
      var widths = new HashMap<Integer, Double>();
      IntStream.rangeClosed(' ', '~')
          .forEach(
              letter -> widths.put(letter, gc.stringExtent(Character.toString(letter)).x / pixels));
      int ascent = gc.getFontMetrics().getAscent() + gc.getFontMetrics().getLeading();
      gc.dispose();
      return new Lettering(font, pixels, ascent, Map.copyOf(widths));
    }
  }

  /** Figures are lettered for print, which is small on a screen. */
  static final float MAGNIFIED = 1.25f;

  private final Lettering lettering;
  private final List<Consumer<GC>> strokes = new ArrayList<>();

  Recording(Lettering lettering) {
    this.lettering = lettering;
  }

  void replay(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    gc.setFont(lettering.font());
    strokes.forEach(stroke -> stroke.accept(gc));
  }

  @Override
  public void line(double[] xy, int rgb, double width, double[] dashes) {
    float[] points = onScreen(xy);
    float[] pattern = onScreen(dashes);
    shape(path -> trace(path, points), OptionalInt.empty(), rgb, width, pattern);
  }

  @Override
  public void polygon(double[] xy, int fill, int outline, double width) {
    float[] points = onScreen(xy);
    shape(
        path -> {
          trace(path, points);
          path.close();
        },
        OptionalInt.of(fill),
        outline,
        width,
        new float[0]);
  }

  @Override
  public void circle(double x, double y, double radius, int fill, int outline, double width) {
    float[] box = onScreen(x - radius, y - radius, 2 * radius);
    shape(
        path -> path.addArc(box[0], box[1], box[2], box[2], 0, 360),
        OptionalInt.of(fill),
        outline,
        width,
        new float[0]);
  }

  private void shape(
      Consumer<Path> outline, OptionalInt fill, int rgb, double width, float[] dashes) {
    strokes.add(
        gc -> {
          var path = new Path(gc.getDevice());
          outline.accept(path);
          fill.ifPresent(
              inside -> {
                gc.setBackground(Colours.rgb(inside));
                gc.fillPath(path);
              });
          if (width > 0) {
            gc.setForeground(Colours.rgb(rgb));
            gc.setLineAttributes(
                new LineAttributes(
                    (float) width * MAGNIFIED,
                    SWT.CAP_FLAT,
                    SWT.JOIN_ROUND,
                    dashes.length == 0 ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                    dashes.length == 0 ? null : dashes,
                    0,
                    10));
            gc.drawPath(path);
          }
          path.dispose();
        });
  }

  @Override
  public void text(double x, double baseline, String text, double size, int rgb, boolean upwards) {
    float[] place = onScreen(x, baseline, size / lettering.pixels());
    strokes.add(
        gc -> {
          var transform = new Transform(gc.getDevice());
          transform.translate(place[0], place[1]);
          transform.rotate(upwards ? -90 : 0);
          transform.scale(place[2], place[2]);
          gc.setTransform(transform);
          gc.setForeground(Colours.rgb(rgb));
          gc.drawString(text, 0, -lettering.ascent(), true);
          gc.setTransform(null);
          transform.dispose();
        });
  }

  @Override
  public double textWidth(String text, double size) {
    return size
        * text.codePoints()
            .mapToDouble(letter -> lettering.widths().getOrDefault(letter, 0.6))
            .sum();
  }

  private static void trace(Path path, float[] xy) {
    for (int i = 0; i < xy.length; i += 2) {
      if (i == 0) {
        path.moveTo(xy[0], xy[1]);
      } else {
        path.lineTo(xy[i], xy[i + 1]);
      }
    }
  }

  private static float[] onScreen(double... values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = (float) values[i] * MAGNIFIED;
    }
    return floats;
  }
}
