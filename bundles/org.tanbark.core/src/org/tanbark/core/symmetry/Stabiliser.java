package org.tanbark.core.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Random elements of a point's stabiliser, after Schreier: take a random element of the group, and
 * follow it by the element that takes the point's image home along a spanning tree of its orbit.
 * Random elements come from product replacement.
 */
final class Stabiliser {
  private static final int LEAST_POOL = 8;
  private static final int STIRS_PER_ELEMENT = 6;

  /** Each further sample that joins no orbits at least halves the chance that one is missing. */
  private static final int IDLE_SAMPLES = 10;

  private final Random random = new Random(1);
  private final List<int[]> pool = new ArrayList<>();
  private int[] accumulated;

  private Stabiliser(List<int[]> group) {
    for (int i = 0; i < Math.max(LEAST_POOL, group.size()); i++) {
      pool.add(group.get(i % group.size()));
    }
    accumulated = group.getFirst();
    for (int i = 0; i < STIRS_PER_ELEMENT * pool.size(); i++) {
      nextElement();
    }
  }

  /** Distinct elements, other than the identity, that fix the point. The group is not empty. */
  static List<int[]> generators(List<int[]> group, int point) {
    return new Stabiliser(group).sample(group, point);
  }

  private List<int[]> sample(List<int[]> group, int point) {
    // The pool's random elements keep the tree shallow, even for one long cycle.
    var steps = new ArrayList<>(group);
    steps.addAll(pool);
    int[][] homeward = spanningTree(steps, point);
    var found = new ArrayList<int[]>();
    var orbits = new Orbits(accumulated.length);
    int idle = 0;
    while (idle < IDLE_SAMPLES) {
      int[] element = nextElement();
      while (element[point] != point) {
        element = Permutations.product(element, homeward[element[point]]);
      }
      int[] fixing = element;
      idle = orbits.merge(fixing) ? 0 : idle + 1;
      if (!Permutations.isIdentity(fixing)
          && found.stream().noneMatch(known -> Arrays.equals(known, fixing))) {
        found.add(fixing);
      }
    }
    return found;
  }

  /** For each point of the root's orbit, an element that takes it one step nearer to the root. */
  private static int[][] spanningTree(List<int[]> steps, int root) {
    int length = steps.getFirst().length;
    List<int[]> inverses = steps.stream().map(Permutations::inverse).toList();
    int[][] homeward = new int[length][];
    int[] queue = new int[length];
    queue[0] = root;
    int size = 1;
    for (int head = 0; head < size; head++) {
      for (int i = 0; i < steps.size(); i++) {
        int next = steps.get(i)[queue[head]];
        if (next != root && homeward[next] == null) {
          homeward[next] = inverses.get(i);
          queue[size++] = next;
        }
      }
    }
    return homeward;
  }

  private int[] nextElement() {
    int changed = random.nextInt(pool.size());
    int other = (changed + 1 + random.nextInt(pool.size() - 1)) % pool.size();
    pool.set(changed, Permutations.product(pool.get(changed), pool.get(other)));
    accumulated = Permutations.product(accumulated, pool.get(changed));
    return accumulated;
  }
}
