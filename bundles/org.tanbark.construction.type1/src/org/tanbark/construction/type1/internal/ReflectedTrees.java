package org.tanbark.construction.type1.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * A regular tree T grown from a variable, and its reflection T' with variables and checks
 * exchanged. Columns and rows are numbered as they are drawn: down through T and on through T',
 * each layer from left to right.
 */
final class ReflectedTrees {
  private final int depth;

  /** From top to bottom: L0 to the leaves of T, then the leaves of T' to L0'. */
  private final List<Hint.Layer> layers = new ArrayList<>();

  private final ParityCheckMatrix.Builder edges;

  private ReflectedTrees(int degree, int depth) {
    this.depth = depth;
    int[] sizes =
        IntStream.iterate(1, size -> size == 1 ? degree : size * (degree - 1))
            .limit(depth)
            .toArray();
    int[] numbered = new int[2];
    for (int i = 0; i < 2 * depth; i++) {
      int level = i < depth ? i : reflection(i);
      int first = numbered[i % 2];
      numbered[i % 2] += sizes[level];
      layers.add(
          new Hint.Layer(
              "L" + level + (i < depth ? "" : "'"),
              i % 2 == 0,
              IntStream.range(first, numbered[i % 2]).boxed().toList()));
    }
    edges = ParityCheckMatrix.builder(numbered[1], numbered[0]);
    for (int level = 1; level < depth; level++) {
      for (int child = 0; child < sizes[level]; child++) {
        int parent = level == 1 ? 0 : child / (degree - 1);
        join(level, child, level - 1, parent);
        join(reflection(level), child, reflection(level - 1), parent);
      }
    }
  }

  /** Two trees of {@code depth} layers each, whose leaves are still to be connected. */
  static ReflectedTrees grow(int degree, int depth) {
    return new ReflectedTrees(degree, depth);
  }

  /** Joins a leaf that is a variable to a leaf that is a check, each counted from the left. */
  void connect(int variableLeaf, int checkLeaf) {
    int variables = depth % 2 == 1 ? depth - 1 : depth;
    join(variables, variableLeaf, reflection(variables), checkLeaf);
  }

  Code toCode() {
    return Code.of(edges.build()).withHints(List.of(new Hint.TreeLayers(layers, depth - 1)));
  }

  private int reflection(int layer) {
    return 2 * depth - 1 - layer;
  }

  private void join(int layer, int position, int otherLayer, int otherPosition) {
    int node = layers.get(layer).nodes().get(position);
    int other = layers.get(otherLayer).nodes().get(otherPosition);
    if (layers.get(layer).variables()) {
      edges.set(other, node);
    } else {
      edges.set(node, other);
    }
  }
}
