package org.tanbark.construction.type2.internal;

import java.util.stream.IntStream;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * A tree of degree q + 1 grown from a variable, and the added layer that closes it. Columns and
 * rows are numbered from the top layer down, and in a layer by the paper's labels in dictionary
 * order.
 */
final class Tree {
  private final int q;
  private final int depth;

  /** The number of the first node of each layer, and of the two that would follow. */
  private final int[] first;

  Tree(int q, int depth) {
    this.q = q;
    this.depth = depth;
    first = new int[depth + 3];
    for (int layer = 0; layer <= depth; layer++) {
      int size = layer == 0 ? 1 : Math.powExact(q, layer - 1) * (layer == depth ? 1 : q + 1);
      first[layer + 2] = first[layer] + size;
    }
  }

  /** The number of variables, and of checks. */
  int length() {
    return first[depth + 2];
  }

  /** The number of a node from its label: B(i,j) is {@code node(2, i, j)}. */
  int node(int layer, int... label) {
    int position = 0;
    for (int index : label) {
      position = position * q + index;
    }
    return first[layer] + position;
  }

  /** A matrix with the edges of the tree, in which the added layer is still to be connected. */
  ParityCheckMatrix.Builder grow() {
    var edges = ParityCheckMatrix.builder(length(), length());
    for (int layer = 1; layer < depth; layer++) {
      for (int child = first[layer]; child < first[layer + 2]; child++) {
        int parent = first[layer - 1] + (layer == 1 ? 0 : (child - first[layer]) / q);
        if (layer % 2 == 1) {
          edges.set(child, parent);
        } else {
          edges.set(parent, child);
        }
      }
    }
    return edges;
  }

  Hint.TreeLayers layers() {
    return new Hint.TreeLayers(
        IntStream.rangeClosed(0, depth).mapToObj(i -> layer(i, first[i], first[i + 2])).toList(),
        depth - 1);
  }

  /** Layer L(index), with the nodes from {@code from} up to but not including {@code to}. */
  static Hint.Layer layer(int index, int from, int to) {
    return new Hint.Layer("L" + index, index % 2 == 0, IntStream.range(from, to).boxed().toList());
  }
}
