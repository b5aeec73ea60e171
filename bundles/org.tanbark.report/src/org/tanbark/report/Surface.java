package org.tanbark.report;

/**
 * Something to paint a figure on. The origin is at the top left and y grows downwards. Colours are
 * {@code 0xRRGGBB}, and coordinates come as x0, y0, x1, y1 and so on. Nothing needs clipping.
 */
public interface Surface {
  /** An open line; {@code dashes} holds lengths on and off, and is empty for a solid line. */
  void line(double[] xy, int rgb, double width, double[] dashes);

  /** A filled polygon with an outline. */
  void polygon(double[] xy, int fill, int outline, double width);

  /** A filled circle with an outline. */
  void circle(double x, double y, double radius, int fill, int outline, double width);

  /**
   * One line of plain text whose baseline starts at (x, y).
   *
   * @param size the font's em, in the units of the coordinates
   * @param upwards whether it is turned to read from bottom to top
   */
  void text(double x, double y, String text, double size, int rgb, boolean upwards);

  /** How far {@link #text} advances. */
  double textWidth(String text, double size);
}
