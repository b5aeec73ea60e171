package org.tanbark.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.report.TannerLayout;

/**
 * The layouts that only the workbench needs: a whole small graph, and a witness's neighbourhood.
 */
public final class GraphLayouts {
  private static final double RING = 0.4;
  private static final double OUTSIDE = 0.5;

  private GraphLayouts() {}

  /** The whole graph: in its tree's layers if it has them, else the checks below the variables. */
  public static TannerLayout whole(Code code) {
    return TannerLayout.layered(code).orElseGet(() -> twoRows(code.matrix()));
  }

  private static TannerLayout twoRows(ParityCheckMatrix matrix) {
    var nodes = new ArrayList<TannerLayout.Node>();
    var edges = new ArrayList<TannerLayout.Edge>();
    for (int variable = 0; variable < matrix.columns(); variable++) {
      nodes.add(new TannerLayout.Node(true, variable, (variable + 0.5) / matrix.columns(), 0.15));
    }
    for (int check = 0; check < matrix.rows(); check++) {
      for (int variable : matrix.row(check)) {
        edges.add(new TannerLayout.Edge(variable, nodes.size(), false));
      }
      nodes.add(new TannerLayout.Node(false, check, (check + 0.5) / matrix.rows(), 0.85));
    }
    return new TannerLayout(
        nodes,
        edges,
        List.of(new TannerLayout.Layer("variables", 0.15), new TannerLayout.Layer("checks", 0.85)));
  }

  /**
   * A witness as trapping sets are usually drawn: its variables on a ring, each check between the
   * variables that it joins, and the checks that meet only one fanned out behind it.
   */
  public static TannerLayout ring(ParityCheckMatrix matrix, Witness witness) {
    List<Integer> variables =
        witness instanceof Witness.GraphCycle found
            ? found.cycle().variables()
            : walk(matrix, witness.positions());
    double pitch = 2 * Math.PI / variables.size();
    var nodes = new ArrayList<TannerLayout.Node>();
    var members = new TreeMap<Integer, List<Integer>>();
    for (int place = 0; place < variables.size(); place++) {
      nodes.add(polar(true, variables.get(place), RING, place * pitch));
      for (int check : matrix.column(variables.get(place))) {
        members.computeIfAbsent(check, _ -> new ArrayList<>()).add(place);
      }
    }
    var edges = new ArrayList<TannerLayout.Edge>();
    var taken = new HashSet<List<Long>>();
    members.forEach(
        (check, places) -> {
          places.forEach(place -> edges.add(new TannerLayout.Edge(place, nodes.size(), false)));
          if (places.size() == 1) {
            List<Integer> fan =
                Arrays.stream(matrix.column(variables.get(places.getFirst())))
                    .boxed()
                    .filter(other -> members.getOrDefault(other, List.of()).size() == 1)
                    .toList();
            double spread = Math.min(0.8 * pitch, 0.2 * fan.size());
            nodes.add(
                polar(
                    false,
                    check,
                    OUTSIDE,
                    places.getFirst() * pitch
                        + spread * ((fan.indexOf(check) + 0.5) / fan.size() - 0.5)));
          } else {
            nodes.add(between(check, places.stream().map(nodes::get).toList(), taken));
          }
        });
    return new TannerLayout(nodes, edges, List.of());
  }

  /** The variables in an order that puts those that share a check side by side where it can. */
  private static List<Integer> walk(ParityCheckMatrix matrix, List<Integer> variables) {
    var left = new TreeSet<>(variables);
    var order = new ArrayList<Integer>();
    while (!left.isEmpty()) {
      IntStream neighbours =
          order.isEmpty()
              ? IntStream.empty()
              : Arrays.stream(matrix.column(order.getLast()))
                  .flatMap(check -> Arrays.stream(matrix.row(check)));
      order.add(neighbours.boxed().filter(left::contains).findFirst().orElse(left.first()));
      left.remove(order.getLast());
    }
    return order;
  }

  /** A check at the centre of its variables, or towards the first of them if that is taken. */
  private static TannerLayout.Node between(
      int check, List<TannerLayout.Node> ends, Set<List<Long>> taken) {
    double x = ends.stream().mapToDouble(TannerLayout.Node::x).average().orElseThrow();
    double y = ends.stream().mapToDouble(TannerLayout.Node::y).average().orElseThrow();
    // The middle of the ring lies on every diameter, so it would not show whose check it is.
    for (int tries = 0;
        tries < 4
            && (Math.hypot(x - 0.5, y - 0.5) < 0.03
                || !taken.add(List.of(Math.round(x * 200), Math.round(y * 200))));
        tries++) {
      x += (ends.getFirst().x() - x) / 5;
      y += (ends.getFirst().y() - y) / 5;
    }
    return new TannerLayout.Node(false, check, x, y);
  }

  private static TannerLayout.Node polar(boolean variable, int index, double radius, double angle) {
    return new TannerLayout.Node(
        variable, index, 0.5 + radius * Math.sin(angle), 0.5 - radius * Math.cos(angle));
  }
}
