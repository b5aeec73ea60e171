package org.tanbark.report.internal.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.tanbark.report.Surface;

/** A surface that fills and strokes general paths, and has only the one {@link Typeface}. */
abstract class PathSurface implements Surface {
  abstract void fill(Shape shape, Color colour);

  abstract void stroke(Shape shape, Color colour, float width, float[] dashes);

  @Override
  public final void line(double[] xy, int rgb, double width, double[] dashes) {
    float[] lengths = new float[dashes.length];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = (float) dashes[i];
    }
    stroke(path(xy), new Color(rgb), (float) width, lengths);
  }

  @Override
  public final void polygon(double[] xy, int fill, int outline, double width) {
    Path2D path = path(xy);
    path.closePath();
    paint(path, fill, outline, width);
  }

  @Override
  public final void circle(double x, double y, double radius, int fill, int outline, double width) {
    paint(
        new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), fill, outline, width);
  }

  @Override
  public final double textWidth(String text, double size) {
    return Typeface.sans().width(Typeface.sans().printable(text), size);
  }

  private void paint(Shape shape, int fill, int outline, double width) {
    fill(shape, new Color(fill));
    stroke(shape, new Color(outline), (float) width, new float[0]);
  }

  private static Path2D path(double[] xy) {
    var path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    return path;
  }
}
