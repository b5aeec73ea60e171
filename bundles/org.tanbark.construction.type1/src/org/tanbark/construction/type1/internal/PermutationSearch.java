package org.tanbark.construction.type1.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Looks for Type I-A permutations of a given girth. Pi reverses the bits of a leaf's number, which
 * sends close leaves far apart. Tau and tau' are filled in by backtracking: always at the entry
 * with the fewest images that close no short cycle, the first on a tie, trying them in a seeded
 * order. Steps are counted and never timed, so every constant here is part of what a seed means.
 */
final class PermutationSearch {
  /** Flipping the lowest bit in T and in T' by turns closes a 12-cycle under any linear pi. */
  private static final int HIGHEST_GIRTH = 12;

  private static final int ATTEMPTS = 20;

  /**
   * An attempt's steps times the square of the class size, to which a step's cost is proportional.
   */
  private static final int EFFORT = 5_000_000;

  private final int size;
  private final int girth;
  private final UniformRandomProvider random;
  private final LeafGraph graph;

  /** The images under tau and then under tau', or -1 where none is chosen yet. */
  private final int[] images;

  /** The bits of the images that tau and tau' have left. */
  private final long[] unused;

  private int stepsLeft;

  private PermutationSearch(int g, int girth, UniformRandomProvider random) {
    size = LeafPermutations.classSize(g);
    this.girth = girth;
    this.random = random;
    graph = new LeafGraph(size);
    images = new int[2 * size];
    Arrays.fill(images, -1);
    long all = -1L >>> (Long.SIZE - size);
    unused = new long[] {all, all};
    stepsLeft = EFFORT / (size * size);
    for (int leaf = 0; leaf < 3 * size; leaf++) {
      graph.join(leaf, leaf - leaf % size + reversed(leaf % size));
    }
  }

  /** Permutations of the highest girth that the search reaches, which is lowered until it does. */
  static LeafPermutations run(int g, long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    for (int attempt = 0; ; attempt++) {
      var search =
          new PermutationSearch(g, Math.min(g, HIGHEST_GIRTH) - 2 * (attempt / ATTEMPTS), random);
      if (search.complete()) {
        return search.found();
      }
    }
  }

  private boolean complete() {
    int entry = -1;
    long choices = 0;
    for (int open = 0; open < images.length && (entry < 0 || choices != 0); open++) {
      if (images[open] < 0) {
        long safe = safeImages(open);
        if (entry < 0 || Long.bitCount(safe) < Long.bitCount(choices)) {
          entry = open;
          choices = safe;
        }
      }
    }
    return entry < 0 || (--stepsLeft >= 0 && tryEach(entry, choices));
  }

  private boolean tryEach(int entry, long choices) {
    int scramble = (int) (random.nextLong() & (size - 1));
    for (int i = 0; i < size && stepsLeft >= 0; i++) {
      int image = i ^ scramble;
      if ((choices >>> image & 1) != 0) {
        images[entry] = image;
        unused[entry / size] ^= 1L << image;
        if (joinAndComplete(entry, firstClass(entry))) {
          return true;
        }
        unused[entry / size] ^= 1L << image;
        images[entry] = -1;
      }
    }
    return false;
  }

  /** Adds an entry's edges one by one, since tau's two may close a short cycle together. */
  private boolean joinAndComplete(int entry, int leafClass) {
    if (leafClass > lastClass(entry)) {
      return complete();
    }
    if ((farLeaves(entry, leafClass) >>> images[entry] & 1) == 0) {
      return false;
    }
    int variable = leafClass * size + entry % size;
    int check = (leafClass + 1) % 3 * size + images[entry];
    graph.join(variable, check);
    boolean done = joinAndComplete(entry, leafClass + 1);
    graph.undoJoin(variable, check);
    return done;
  }

  private long safeImages(int entry) {
    long safe = unused[entry / size];
    for (int leafClass = firstClass(entry); leafClass <= lastClass(entry); leafClass++) {
      safe &= farLeaves(entry, leafClass);
    }
    return safe;
  }

  private long farLeaves(int entry, int leafClass) {
    return ~graph.checkLeavesWithin(
        girth - 3, leafClass * size + entry % size, (leafClass + 1) % 3);
  }

  private int firstClass(int entry) {
    return entry < size ? 0 : 2;
  }

  private int lastClass(int entry) {
    return entry < size ? 1 : 2;
  }

  private int reversed(int leaf) {
    return Integer.reverse(leaf) >>> (Integer.numberOfLeadingZeros(size) + 1);
  }

  private LeafPermutations found() {
    return new LeafPermutations(
        Permutation.of(IntStream.range(0, size).map(this::reversed).toArray()),
        Permutation.of(Arrays.copyOfRange(images, 0, size)),
        Permutation.of(Arrays.copyOfRange(images, size, 2 * size)));
  }
}
