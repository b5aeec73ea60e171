package org.tanbark.workspace;

/**
 * Where a picture lies on the screen: its point (u, v) is at {@code (x + u scale, y + v scale)}.
 */
public record Viewport(double x, double y, double scale) {
  /** The largest view, up to a scale, of a whole picture in the middle of an area. */
  public static Viewport fitting(
      double width,
      double height,
      double areaWidth,
      double areaHeight,
      double margin,
      double largest) {
    double scale =
        Math.min(
            largest,
            Math.min(
                Math.max(1, areaWidth - 2 * margin) / Math.max(1, width),
                Math.max(1, areaHeight - 2 * margin) / Math.max(1, height)));
    return new Viewport((areaWidth - width * scale) / 2, (areaHeight - height * scale) / 2, scale);
  }

  /** This view at another scale, with the same point of the picture under a point of the screen. */
  public Viewport zoomedTo(double newScale, double screenX, double screenY) {
    return new Viewport(screenX - u(screenX) * newScale, screenY - v(screenY) * newScale, newScale);
  }

  public Viewport movedBy(double dx, double dy) {
    return new Viewport(x + dx, y + dy, scale);
  }

  /** This view on a screen with {@code factor} times as many pixels each way. */
  public Viewport times(double factor) {
    return new Viewport(x * factor, y * factor, scale * factor);
  }

  public double u(double screenX) {
    return (screenX - x) / scale;
  }

  public double v(double screenY) {
    return (screenY - y) / scale;
  }

  public double screenX(double u) {
    return x + u * scale;
  }

  public double screenY(double v) {
    return y + v * scale;
  }
}
