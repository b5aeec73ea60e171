package org.tanbark.core.symmetry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tanbark.core.Progress;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * Automorphisms by individualisation and refinement, McKay's method. Variables are singled out one
 * after another until refinement tells all apart. Then, from the last of them back to the first,
 * each is replaced by every other variable of its colour that is not yet known to be in its orbit.
 * A replacement that leads to the same colours gives a permutation, which is checked.
 */
final class AutomorphismSearch {
  /** In visits to an edge or a variable. */
  private static final long BUDGET = 400_000_000;

  /** The share of the budget that one replacement may use, so that a hard one spoils no others. */
  private static final int ATTEMPTS = 16;

  /** Sorting the colours costs about this many visits a variable. */
  private static final int SORTING = 30;

  private static final int MAX_LEVELS = 200;

  /** Singling out {@code variable}, of colour {@code colour}, gave these digests round by round. */
  private record Level(Colouring before, long colour, int variable, List<Long> digests) {}

  private final ParityCheckMatrix matrix;
  private final AutomorphismCheck check;
  private final Progress progress;
  private final List<Level> levels = new ArrayList<>();
  private final List<int[]> found = new ArrayList<>();
  private int[] firstRanks = new int[0];
  private long work;
  private long allowed = BUDGET;

  private AutomorphismSearch(ParityCheckMatrix matrix, AutomorphismCheck check, Progress progress) {
    this.matrix = matrix;
    this.check = check;
    this.progress = progress;
  }

  /** Further automorphisms; the known ones spare it work. */
  static List<int[]> run(
      ParityCheckMatrix matrix, AutomorphismCheck check, List<int[]> known, Progress progress) {
    var search = new AutomorphismSearch(matrix, check, progress);
    if (search.descend()) {
      search.ascend(known);
    }
    return search.found;
  }

  private boolean descend() {
    Colouring colouring = Colouring.uniform(matrix);
    stabilise(colouring);
    while (colouring.classCount() < matrix.columns()) {
      if (isSpent() || levels.size() == MAX_LEVELS) {
        return false;
      }
      long colour = colouring.commonest();
      int variable = colouring.having(colour)[0];
      Colouring next = colouring.singlingOut(variable);
      levels.add(new Level(colouring, colour, variable, stabilise(next)));
      colouring = next;
    }
    firstRanks = colouring.ranks();
    return true;
  }

  private List<Long> stabilise(Colouring colouring) {
    var digests = new ArrayList<Long>();
    int before = 0;
    int classes = colouring.classCount();
    while (classes > before && classes < matrix.columns() && !isSpent()) {
      digests.add(refine(colouring));
      before = classes;
      classes = colouring.classCount();
      work += (long) SORTING * matrix.columns();
    }
    return digests;
  }

  private void ascend(List<int[]> known) {
    var orbits = new Orbits(matrix.columns());
    for (int depth = levels.size() - 1; depth >= 0; depth--) {
      Level level = levels.get(depth);
      if (depth == 0) {
        known.forEach(orbits::merge);
      }
      var refuted = new BitSet();
      for (int other : level.before().having(level.colour())) {
        int orbit = orbits.least(other);
        if (orbit == orbits.least(level.variable()) || refuted.get(orbit)) {
          continue;
        }
        allowed = Math.min(BUDGET, work + BUDGET / ATTEMPTS);
        if (isSpent()) {
          return;
        }
        if (replace(depth, level.before(), other)) {
          orbits.merge(found.getLast());
        } else {
          refuted.set(orbit);
        }
      }
    }
  }

  /** Looks for an automorphism that sends this level's variable to another, and records it. */
  private boolean replace(int depth, Colouring before, int other) {
    Colouring colouring = before.singlingOut(other);
    for (long digest : levels.get(depth).digests()) {
      if (isSpent() || refine(colouring) != digest) {
        return false;
      }
    }
    if (depth + 1 == levels.size()) {
      work += (long) SORTING * matrix.edges();
      int[] image = Permutations.product(firstRanks, Permutations.inverse(colouring.ranks()));
      return check.accepts(image) && found.add(image);
    }
    for (int next : colouring.having(levels.get(depth + 1).colour())) {
      if (isSpent()) {
        return false;
      }
      if (replace(depth + 1, colouring, next)) {
        return true;
      }
    }
    return false;
  }

  private long refine(Colouring colouring) {
    work += 2L * (matrix.edges() + matrix.columns()) + matrix.rows();
    return colouring.refine();
  }

  private boolean isSpent() {
    return work >= allowed || progress.shouldStop();
  }
}
