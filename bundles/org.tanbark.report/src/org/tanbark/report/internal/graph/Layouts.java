package org.tanbark.report.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.report.TannerLayout;

/** Lays out Tanner graphs in rows. */
public final class Layouts {
  private record Key(boolean variable, int index) {
    boolean isIn(ParityCheckMatrix matrix) {
      return index >= 0 && index < (variable ? matrix.columns() : matrix.rows());
    }

    List<Key> neighbours(ParityCheckMatrix matrix) {
      return Arrays.stream(variable ? matrix.column(index) : matrix.row(index))
          .mapToObj(other -> new Key(!variable, other))
          .toList();
    }
  }

  private record Place(int row, double x) {}

  private record Placed(Key key, int row) {}

  private Layouts() {}

  /** Even spacing centres each parent over its children, since the trees are regular. */
  public static Optional<TannerLayout> layered(ParityCheckMatrix matrix, Hint.TreeLayers hint) {
    var places = new LinkedHashMap<Key, Place>();
    List<Hint.Layer> layers = hint.layers();
    for (int row = 0; row < layers.size(); row++) {
      spread(places, row, layers.get(row).variables(), layers.get(row).nodes());
    }
    int listed = layers.stream().mapToInt(layer -> layer.nodes().size()).sum();
    if (listed != places.size()
        || listed != matrix.rows() + matrix.columns()
        || !places.keySet().stream().allMatch(key -> key.isIn(matrix))) {
      return Optional.empty();
    }
    return Optional.of(
        assemble(
            matrix,
            places,
            layers.stream().map(Hint.Layer::name).toList(),
            hint.closingLayer(),
            (a, b) -> Math.min(a.row(), b.row()) == hint.closingLayer()));
  }

  public static TannerLayout unrolled(
      ParityCheckMatrix matrix, boolean variable, int index, int depth, int maxNodes) {
    var order = new ArrayList<>(List.of(new Placed(require(matrix, variable, index), 0)));
    var seen = new HashSet<>(List.of(order.getFirst().key()));
    var parents = new ArrayList<>(List.of(-1));
    for (int i = 0; i < order.size() && order.get(i).row() < depth; i++) {
      for (Key next : order.get(i).key().neighbours(matrix)) {
        if (order.size() < maxNodes && seen.add(next)) {
          order.add(new Placed(next, order.get(i).row() + 1));
          parents.add(i);
        }
      }
    }
    // A node is as wide as its leaves, and its children share that width from left to right.
    int[] leaves = new int[order.size()];
    for (int i = order.size() - 1; i >= 0; i--) {
      leaves[i] = Math.max(1, leaves[i]);
      if (i > 0) {
        leaves[parents.get(i)] += leaves[i];
      }
    }
    int[] free = new int[order.size()];
    var places = new LinkedHashMap<Key, Place>();
    var tree = new HashSet<List<Placed>>();
    for (int i = 0; i < order.size(); i++) {
      if (i > 0) {
        int parent = parents.get(i);
        free[i] = free[parent];
        free[parent] += leaves[i];
        tree.add(List.of(order.get(i), order.get(parent)));
      }
      places.put(
          order.get(i).key(),
          new Place(order.get(i).row(), (free[i] + leaves[i] / 2.0) / leaves[0]));
    }
    return assemble(
        matrix,
        places,
        IntStream.rangeClosed(0, order.getLast().row()).mapToObj(row -> "L" + row).toList(),
        order.getLast().row(),
        (a, b) -> !tree.contains(List.of(a, b)) && !tree.contains(List.of(b, a)));
  }

  private static Key require(ParityCheckMatrix matrix, boolean variable, int index) {
    var key = new Key(variable, index);
    if (!key.isIn(matrix)) {
      throw new InvalidInputException("there is no " + (variable ? "variable " : "check ") + index);
    }
    return key;
  }

  private static void spread(
      Map<Key, Place> places, int row, boolean variables, List<Integer> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      places.put(new Key(variables, nodes.get(i)), new Place(row, (i + 0.5) / nodes.size()));
    }
  }

  /** The gap below {@code tallAfter}, if there is one, gets room for edges that cross. */
  private static TannerLayout assemble(
      ParityCheckMatrix matrix,
      Map<Key, Place> places,
      List<String> names,
      int tallAfter,
      BiPredicate<Placed, Placed> closing) {
    double extra = tallAfter >= 0 && tallAfter < names.size() - 1 ? names.size() / 4.0 : 0;
    List<TannerLayout.Layer> layers =
        IntStream.range(0, names.size())
            .mapToObj(
                row ->
                    new TannerLayout.Layer(
                        names.get(row),
                        (row + 0.5 + (row > tallAfter ? extra : 0)) / (names.size() + extra)))
            .toList();
    var nodes = new ArrayList<TannerLayout.Node>();
    var placed = new ArrayList<Placed>();
    var numbers = new HashMap<Key, Integer>();
    places.forEach(
        (key, place) -> {
          numbers.put(key, nodes.size());
          placed.add(new Placed(key, place.row()));
          nodes.add(
              new TannerLayout.Node(
                  key.variable(), key.index(), place.x(), layers.get(place.row()).y()));
        });
    var edges = new ArrayList<TannerLayout.Edge>();
    for (int from = 0; from < placed.size(); from++) {
      Key key = placed.get(from).key();
      for (Key check : key.variable() ? key.neighbours(matrix) : List.<Key>of()) {
        Integer to = numbers.get(check);
        if (to != null) {
          edges.add(
              new TannerLayout.Edge(from, to, closing.test(placed.get(from), placed.get(to))));
        }
      }
    }
    return new TannerLayout(nodes, edges, layers);
  }
}
