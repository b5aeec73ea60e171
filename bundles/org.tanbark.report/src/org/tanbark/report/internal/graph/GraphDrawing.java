package org.tanbark.report.internal.graph;

import java.util.List;
import java.util.stream.Collectors;
import org.tanbark.report.Palette;
import org.tanbark.report.Surface;
import org.tanbark.report.TannerLayout;
import org.tanbark.report.internal.draw.Drawing;
import org.tanbark.report.internal.draw.Shapes;

/**
 * A Tanner graph as the paper draws it: variables round, checks square, closing edges in colour.
 *
 * @param shaded the variables to fill
 */
public record GraphDrawing(String title, TannerLayout layout, List<Integer> shaded)
    implements Drawing {
  private static final double MARGIN = 28;
  private static final double LAYER_HEIGHT = 44;

  @Override
  public double width() {
    return 480;
  }

  @Override
  public double height() {
    return LAYER_HEIGHT * layout.layers().size();
  }

  @Override
  public void paint(Surface surface) {
    Palette palette = Palette.LIGHT;
    Shapes.background(surface, width(), height(), palette.background());
    for (TannerLayout.Layer layer : layout.layers()) {
      surface.text(4, y(layer.y()) + 3.5, layer.name(), 10, palette.ink(), false);
    }
    for (TannerLayout.Edge edge : layout.edges()) {
      TannerLayout.Node a = layout.nodes().get(edge.from());
      TannerLayout.Node b = layout.nodes().get(edge.to());
      surface.line(
          new double[] {x(a), y(a.y()), x(b), y(b.y())},
          edge.closing() ? palette.curve(1) : palette.ink(),
          edge.closing() ? 0.6 : 0.9,
          Shapes.solid());
    }
    double radius = Math.min(5, 0.35 * (width() - MARGIN) / widestLayer());
    for (TannerLayout.Node node : layout.nodes()) {
      double x = x(node);
      double y = y(node.y());
      if (node.variable()) {
        int fill = shaded.contains(node.index()) ? palette.curve(0) : palette.background();
        surface.circle(x, y, radius, fill, palette.ink(), 0.9);
      } else {
        double half = 0.9 * radius;
        surface.polygon(
            Shapes.box(x - half, y - half, 2 * half, 2 * half), palette.grid(), palette.ink(), 0.9);
      }
    }
  }

  private long widestLayer() {
    return layout.nodes().stream()
        .collect(Collectors.groupingBy(TannerLayout.Node::y, Collectors.counting()))
        .values()
        .stream()
        .reduce(1L, Math::max);
  }

  private double x(TannerLayout.Node node) {
    return MARGIN + node.x() * (width() - MARGIN - 4);
  }

  private double y(double share) {
    return share * height();
  }
}
