package org.tanbark.construction.type1.internal;

import java.util.Arrays;

/** The two trees of Type I-A while a search joins their leaves and takes the joins back. */
final class LeafGraph {
  private final int classSize;

  /** Each tree is numbered from its root, layer by layer; the one with variable leaves is first. */
  private final int firstVariableLeaf;

  private final int firstCheckLeaf;
  private final int[][] neighbours;
  private final int[] degree;
  private final int[] queue;
  private final boolean[] seen;

  LeafGraph(int classSize) {
    this.classSize = classSize;
    int treeSize = 6 * classSize - 2;
    firstVariableLeaf = treeSize - 3 * classSize;
    firstCheckLeaf = treeSize + firstVariableLeaf;
    neighbours = new int[2 * treeSize][3];
    degree = new int[2 * treeSize];
    queue = new int[2 * treeSize];
    seen = new boolean[2 * treeSize];
    for (int child = 1; child < treeSize; child++) {
      int parent = Math.max(0, child / 2 - 1);
      link(child, parent);
      link(treeSize + child, treeSize + parent);
    }
  }

  void join(int variableLeaf, int checkLeaf) {
    link(firstVariableLeaf + variableLeaf, firstCheckLeaf + checkLeaf);
  }

  /** Takes back the latest join. */
  void undoJoin(int variableLeaf, int checkLeaf) {
    degree[firstVariableLeaf + variableLeaf]--;
    degree[firstCheckLeaf + checkLeaf]--;
  }

  /** One bit for each check leaf of a class that is at most this far from a variable leaf. */
  long checkLeavesWithin(int distance, int variableLeaf, int checkClass) {
    int size = reach(firstVariableLeaf + variableLeaf, 0);
    int head = 0;
    for (int step = 0; step < distance; step++) {
      for (int layerEnd = size; head < layerEnd; head++) {
        for (int i = 0; i < degree[queue[head]]; i++) {
          size = reach(neighbours[queue[head]][i], size);
        }
      }
    }
    long near = 0;
    for (int j = 0; j < classSize; j++) {
      near |= seen[firstCheckLeaf + checkClass * classSize + j] ? 1L << j : 0;
    }
    Arrays.fill(seen, false);
    return near;
  }

  private int reach(int node, int size) {
    if (seen[node]) {
      return size;
    }
    seen[node] = true;
    queue[size] = node;
    return size + 1;
  }

  private void link(int a, int b) {
    neighbours[a][degree[a]++] = b;
    neighbours[b][degree[b]++] = a;
  }
}
