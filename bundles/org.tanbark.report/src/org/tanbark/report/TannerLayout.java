package org.tanbark.report;

import java.util.List;
import java.util.Optional;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.report.internal.graph.Layouts;

/**
 * Places for the nodes of a Tanner graph, or of a part of it. Each node appears once, and every
 * edge between two placed nodes is listed. Coordinates lie between 0 and 1, with y growing
 * downwards.
 */
public record TannerLayout(List<Node> nodes, List<Edge> edges, List<Layer> layers) {
  /** A variable (a column) or a check (a row). */
  public record Node(boolean variable, int index, double x, double y) {}

  /**
   * An edge from a variable to a check, both given as indices into the list of nodes.
   *
   * @param closing whether it closes the tree instead of belonging to it
   */
  public record Edge(int from, int to, boolean closing) {}

  /** A row of nodes. */
  public record Layer(String name, double y) {}

  public TannerLayout {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
    layers = List.copyOf(layers);
  }

  /** The layers of a tree code; empty if it has no such hint, or one that does not fit it. */
  public static Optional<TannerLayout> layered(Code code) {
    return code.hints(Hint.TreeLayers.class).stream()
        .flatMap(hint -> Layouts.layered(code.matrix(), hint).stream())
        .findFirst();
  }

  /**
   * The breadth-first tree from a node, down to {@code depth} edges or until it has {@code
   * maxNodes} nodes.
   */
  public static TannerLayout unrolled(
      ParityCheckMatrix matrix, boolean variable, int index, int depth, int maxNodes) {
    return Layouts.unrolled(matrix, variable, index, depth, maxNodes);
  }
}
