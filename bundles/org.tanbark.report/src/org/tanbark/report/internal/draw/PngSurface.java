package org.tanbark.report.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints pixels. Letters are filled as outlines, so the system's font machinery never starts. */
public final class PngSurface extends PathSurface {
  private static final double PIXELS_PER_POINT = 300.0 / 72;

  private final Graphics2D graphics;

  private PngSurface(Graphics2D graphics) {
    this.graphics = graphics;
  }

  /** The picture at 300 dots an inch. */
  public static byte[] render(Drawing drawing) throws IOException {
    // Otherwise Java2D looks for a display, and fails on a stale DISPLAY variable.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    var image =
        new BufferedImage(
            (int) (drawing.width() * PIXELS_PER_POINT),
            (int) (drawing.height() * PIXELS_PER_POINT),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    drawing.paint(new PngSurface(graphics));
    graphics.dispose();
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  @Override
  void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  @Override
  void stroke(Shape shape, Color colour, float width, float[] dashes) {
    graphics.setColor(colour);
    graphics.setStroke(
        new BasicStroke(
            width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    graphics.draw(shape);
  }

  @Override
  public void text(double x, double y, String text, double size, int rgb, boolean upwards) {
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.quadrantRotate(upwards ? -1 : 0);
    Typeface face = Typeface.sans();
    fill(place.createTransformedShape(face.outline(face.printable(text), size)), new Color(rgb));
  }
}
