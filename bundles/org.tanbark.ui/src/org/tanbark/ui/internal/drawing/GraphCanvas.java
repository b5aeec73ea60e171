package org.tanbark.ui.internal.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.tanbark.report.TannerLayout;
import org.tanbark.ui.internal.widgets.Colours;
import org.tanbark.ui.internal.widgets.Controls;
import org.tanbark.workspace.Viewport;

/**
 * A Tanner graph: circles are variables, squares are checks. A layout in layers zooms only across,
 * so that all its layers stay in view.
 */
final class GraphCanvas extends ZoomCanvas {
  /**
   * With more closing edges than this, only those of the witness or the node pointed at are drawn.
   */
  static final int MOST_CLOSING_EDGES = 1200;

  private static final int MARGIN = 34;
  private static final double LARGEST_NODE = 14;

  /** More edges than this are drawn thin and pale. */
  private static final int CROWD = 400;

  /** How nodes and edges look, and what they say. */
  interface Style {
    /** The fill of a node that stands out. */
    Optional<Color> fill(TannerLayout.Node node, Colours colours);

    /** The colour of an edge that stands out. */
    Optional<Color> stroke(int check, int variable, Colours colours);

    /** A value to write beside a node, or nothing. */
    String value(TannerLayout.Node node);

    /** Whether all that does not stand out is paled. */
    boolean palesTheRest();
  }

  /**
   * What the nodes of one layer, or of one kind on a ring, have in common.
   *
   * @param gap the distance between neighbours, as a share of the width
   * @param digits the length of the longest index
   */
  record Room(double gap, int digits) {
    static Room of(List<TannerLayout.Node> group, boolean layered) {
      double[] xs = group.stream().mapToDouble(TannerLayout.Node::x).sorted().toArray();
      double gap =
          layered
              ? IntStream.range(1, xs.length).mapToDouble(i -> xs[i] - xs[i - 1]).min().orElse(1)
              : 2.2 / group.size();
      return new Room(
          gap,
          String.valueOf(group.stream().mapToInt(TannerLayout.Node::index).max().orElse(0))
              .length());
    }
  }

  /**
   * A layout with what drawing it needs to know. Making one takes time.
   *
   * @param rooms one for each node
   */
  record Scene(TannerLayout layout, List<Room> rooms, boolean hidesClosingEdges) {
    static Scene of(TannerLayout layout) {
      List<TannerLayout.Node> nodes = layout.nodes();
      boolean layered = !layout.layers().isEmpty();
      Function<TannerLayout.Node, Object> peers = node -> layered ? node.y() : node.variable();
      Map<Object, Room> rooms =
          nodes.stream()
              .collect(
                  Collectors.groupingBy(
                      peers,
                      Collectors.collectingAndThen(
                          Collectors.toList(), group -> Room.of(group, layered))));
      return new Scene(
          layout,
          nodes.stream().map(peers).map(rooms::get).toList(),
          layout.edges().stream().filter(TannerLayout.Edge::closing).count() > MOST_CLOSING_EDGES);
    }
  }

  private final Consumer<Optional<TannerLayout.Node>> pointed;
  private final Consumer<TannerLayout.Node> picked;
  private Scene scene = Scene.of(new TannerLayout(List.of(), List.of(), List.of()));
  private @Nullable Style style;
  private String notice = "";
  private int gutter;
  private int hovered = -1;

  GraphCanvas(
      Composite parent,
      Consumer<Optional<TannerLayout.Node>> pointed,
      Consumer<TannerLayout.Node> picked) {
    super(parent);
    this.pointed = pointed;
    this.picked = picked;
  }

  void show(Scene next, Style look) {
    style = look;
    if (!next.equals(scene)) {
      scene = next;
      hovered = -1;
      fit();
    }
    redraw();
  }

  /** Shows a message in place of a graph. */
  void say(String message) {
    notice = message;
    style = null;
    redraw();
  }

  @Override
  Viewport whole() {
    return new Viewport(0, 0, 1);
  }

  @Override
  double largestScale() {
    return Math.max(4, scene.layout().nodes().size() / 12.0);
  }

  private boolean isLayered() {
    return !scene.layout().layers().isEmpty();
  }

  private double width() {
    return isLayered()
        ? getSize().x - gutter - 2.0 * MARGIN
        : Math.min(getSize().x, getSize().y) - 2.0 * MARGIN;
  }

  private double x(TannerLayout.Node node) {
    return view().screenX(gutter + (getSize().x - gutter - width()) / 2 + node.x() * width());
  }

  private double y(double share) {
    double y = MARGIN + share * (getSize().y - 2 * MARGIN);
    return isLayered() ? y : view().screenY(y);
  }

  private double radius(int node) {
    Room room = scene.rooms().get(node);
    return Math.clamp(
        room.gap() * width() * view().scale() * 0.42,
        1.2,
        Math.max(LARGEST_NODE, 4.2 * room.digits()));
  }

  @Override
  void paint(GC gc, Colours colours) {
    Style look = style;
    if (look == null) {
      Drawing.notice(gc, colours, getClientArea(), notice);
      return;
    }
    gc.setFont(Controls.font(0.85, SWT.NORMAL));
    gutter =
        scene.layout().layers().stream()
            .mapToInt(layer -> gc.stringExtent(layer.name()).x + 12)
            .max()
            .orElse(0);
    gc.setAntialias(SWT.ON);
    paintEdges(gc, colours, look, false);
    paintEdges(gc, colours, look, true);
    List<TannerLayout.Node> nodes = scene.layout().nodes();
    gc.setLineWidth(1);
    gc.setAlpha(255);
    // Checks go under variables, and what stands out over what does not.
    IntStream.range(0, nodes.size())
        .boxed()
        .sorted(
            Comparator.comparing(
                    (Integer i) -> i == hovered || look.fill(nodes.get(i), colours).isPresent())
                .thenComparing(i -> nodes.get(i).variable()))
        .forEach(i -> paintNode(gc, colours, look, i));
    gc.setBackground(colours.paper());
    gc.fillRectangle(0, 0, gutter, getSize().y);
    gc.setForeground(colours.muted());
    gc.setFont(Controls.font(0.85, SWT.NORMAL));
    scene
        .layout()
        .layers()
        .forEach(layer -> Drawing.text(gc, layer.name(), 10, y(layer.y()), 0, 0.5));
  }

  /** Edges that stand out are drawn in a second pass, over the others. */
  private void paintEdges(GC gc, Colours colours, Style look, boolean standingOut) {
    List<TannerLayout.Node> nodes = scene.layout().nodes();
    int count = scene.layout().edges().size();
    double strength = (look.palesTheRest() ? 0.4 : 1) * (count > CROWD ? 0.6 : 1);
    Color plain = colours.tint(colours.ink(), 0.55 * strength);
    Color closing = colours.tint(colours.accent(), 0.85 * strength);
    gc.setLineWidth(standingOut && count <= CROWD ? 2 : 1);
    for (TannerLayout.Edge edge : scene.layout().edges()) {
      TannerLayout.Node from = nodes.get(edge.from());
      TannerLayout.Node to = nodes.get(edge.to());
      boolean pointedAt = edge.from() == hovered || edge.to() == hovered;
      Optional<Color> special =
          pointedAt
              ? Optional.of(colours.proved())
              : look.stroke(
                  (from.variable() ? to : from).index(),
                  (from.variable() ? from : to).index(),
                  colours);
      if (standingOut
          ? special.isPresent()
          : special.isEmpty() && !(edge.closing() && scene.hidesClosingEdges())) {
        double left = x(from);
        double right = x(to);
        if (Math.max(left, right) >= 0 && Math.min(left, right) <= getSize().x) {
          gc.setForeground(special.orElse(edge.closing() ? closing : plain));
          gc.setAlpha(count > CROWD && !pointedAt && !isLayered() ? 70 : 255);
          gc.drawLine(
              Drawing.round(left),
              Drawing.round(y(from.y())),
              Drawing.round(right),
              Drawing.round(y(to.y())));
        }
      }
    }
  }

  private void paintNode(GC gc, Colours colours, Style look, int index) {
    TannerLayout.Node node = scene.layout().nodes().get(index);
    Optional<Color> fill = look.fill(node, colours);
    int radius =
        Drawing.round(
            Math.max(
                radius(index) * (node.variable() ? 1 : 0.88),
                index == hovered || (fill.isPresent() && node.variable())
                    ? 4
                    : fill.isPresent() ? 2 : 1));
    int x = Drawing.round(x(node));
    int y = Drawing.round(y(node.y()));
    if (x < -radius || x > getSize().x + radius) {
      return;
    }
    Color outline =
        index == hovered
            ? colours.proved()
            : colours.tint(colours.ink(), fill.isEmpty() && look.palesTheRest() ? 0.4 : 0.8);
    Color inside =
        fill.orElse(
            radius < 3
                ? outline
                : node.variable() ? colours.paper() : colours.tint(colours.ink(), 0.1));
    gc.setBackground(inside);
    gc.setForeground(outline);
    if (node.variable()) {
      gc.fillOval(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1);
      gc.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
    } else {
      gc.fillRectangle(x - radius, y - radius, 2 * radius, 2 * radius);
      gc.drawRectangle(x - radius, y - radius, 2 * radius, 2 * radius);
    }
    String label = String.valueOf(node.index());
    if (radius >= Math.max(7, 3.5 * scene.rooms().get(index).digits())) {
      gc.setFont(Controls.font(0.75, SWT.NORMAL));
      gc.setForeground(fill.isPresent() ? Colours.inkOn(inside) : outline);
      Drawing.text(gc, label, x + 0.5, y + 0.5, 0.5, 0.5);
    }
    String value = look.value(node);
    if (!value.isEmpty()) {
      gc.setFont(Controls.font(0.85, SWT.BOLD));
      gc.setForeground(colours.ink());
      gc.setBackground(colours.paper());
      Point size = gc.stringExtent(value);
      gc.drawString(
          value, x - size.x / 2, node.y() > 0.9 ? y + radius + 2 : y - radius - size.y - 1);
    }
  }

  private int nodeAt(int x, int y) {
    List<TannerLayout.Node> nodes = style == null ? List.of() : scene.layout().nodes();
    int nearest = -1;
    double least = LARGEST_NODE + 2;
    for (int i = 0; i < nodes.size(); i++) {
      double down = y(nodes.get(i).y()) - y;
      double distance = Math.abs(down) < least ? Math.hypot(x(nodes.get(i)) - x, down) : least;
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  @Override
  void hover(int x, int y) {
    int node = nodeAt(x, y);
    if (node != hovered) {
      hovered = node;
      pointed.accept(node < 0 ? Optional.empty() : Optional.of(scene.layout().nodes().get(node)));
      redraw();
    }
  }

  @Override
  void clicked(int x, int y) {
    int node = nodeAt(x, y);
    if (node >= 0) {
      picked.accept(scene.layout().nodes().get(node));
    }
  }
}
