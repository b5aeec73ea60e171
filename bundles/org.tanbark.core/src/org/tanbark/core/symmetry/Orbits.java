package org.tanbark.core.symmetry;

/** The orbits of a growing set of permutations, as a union-find forest rooted at least members. */
final class Orbits {
  private final int[] parent;

  Orbits(int length) {
    parent = Permutations.identity(length);
  }

  int least(int point) {
    int at = point;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Takes in a permutation, and says whether it joined any two orbits. */
  boolean merge(int[] permutation) {
    boolean joined = false;
    for (int point = 0; point < parent.length; point++) {
      int a = least(point);
      int b = least(permutation[point]);
      parent[Math.max(a, b)] = Math.min(a, b);
      joined |= a != b;
    }
    return joined;
  }
}
