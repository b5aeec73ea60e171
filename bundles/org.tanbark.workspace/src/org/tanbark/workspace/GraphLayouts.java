package org.tanbark.workspace;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** A little more than the radius of a node. */
  private static final double CLEAR = 0.04;

  /** Among more nodes than this there is no clear place to look for. */
  private static final int MOST_KEPT_CLEAR = 200;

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
    var chords = new TreeMap<Integer, Line2D>();
    members.forEach(
        (check, places) -> {
          if (places.size() == 2 && chords.size() < MOST_KEPT_CLEAR) {
            TannerLayout.Node a = nodes.get(places.getFirst());
            TannerLayout.Node b = nodes.get(places.getLast());
            chords.put(check, new Line2D.Double(a.x(), a.y(), b.x(), b.y()));
          }
        });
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
            nodes.add(between(check, places.stream().map(nodes::get).toList(), chords, nodes));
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

  /**
   * A check at the centre of its variables, or moved towards one of them until it is clear of the
   * other checks and their chords. On another's chord it would seem to have more neighbours.
   */
  private static TannerLayout.Node between(
      int check,
      List<TannerLayout.Node> ends,
      Map<Integer, Line2D> chords,
      List<TannerLayout.Node> placed) {
    double x = ends.stream().mapToDouble(TannerLayout.Node::x).average().orElseThrow();
    double y = ends.stream().mapToDouble(TannerLayout.Node::y).average().orElseThrow();
    if (placed.size() > MOST_KEPT_CLEAR) {
      return new TannerLayout.Node(false, check, x, y);
    }
    return DoubleStream.of(0, 0.15, 0.3, 0.45, 0.6)
        .boxed()
        .flatMap(
            share ->
                Stream.of(ends.getFirst(), ends.getLast())
                    .map(
                        end ->
                            new TannerLayout.Node(
                                false,
                                check,
                                x + share * (end.x() - x),
                                y + share * (end.y() - y))))
        .max(Comparator.comparingDouble(node -> Math.min(CLEAR, clearance(node, chords, placed))))
        .orElseThrow();
  }

  private static double clearance(
      TannerLayout.Node check, Map<Integer, Line2D> chords, List<TannerLayout.Node> placed) {
    return DoubleStream.concat(
            chords.entrySet().stream()
                .filter(chord -> chord.getKey() != check.index())
                .mapToDouble(chord -> chord.getValue().ptSegDist(check.x(), check.y())),
            placed.stream()
                .mapToDouble(other -> Math.hypot(other.x() - check.x(), other.y() - check.y()) / 2))
        .min()
        .orElseThrow();
  }

  private static TannerLayout.Node polar(boolean variable, int index, double radius, double angle) {
    return new TannerLayout.Node(
        variable, index, 0.5 + radius * Math.sin(angle), 0.5 - radius * Math.cos(angle));
  }
}
