package org.tanbark.report.internal.draw;

import org.tanbark.report.Surface;

/** Coordinates that several pictures need. */
public final class Shapes {
  private Shapes() {}

  public static double[] solid() {
    return new double[0];
  }

  public static double[] box(double x, double y, double width, double height) {
    return new double[] {x, y, x + width, y, x + width, y + height, x, y + height};
  }

  public static void background(Surface surface, double width, double height, int rgb) {
    surface.polygon(box(0, 0, width, height), rgb, rgb, 1);
  }
}
