package org.tanbark.analysis.graph.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tanbark.core.analysis.Witness;

/** The trapping sets of one size that a search has met, by their number of odd checks. */
final class Census {
  /** The sets of one class that are all absorbing, or all not. */
  private record Kind(int oddChecks, boolean absorbing) {}

  /**
   * An (a,b) class.
   *
   * @param example absorbing if any set of the class is
   */
  record SetClass(long sets, long absorbing, Witness.TrappingSet example) {}

  /**
   * Entry k of {@code weights} counts each set k times, where k of its variables are in the orbit
   * that it was found from. The example is the first set of the earliest task, so threads do not
   * change it.
   */
  private static final class Tally {
    private final long[] weights;
    private final int task;
    private final List<Integer> example;

    Tally(int task, List<Integer> example) {
      weights = new long[example.size() + 1];
      this.task = task;
      this.example = example;
    }

    Tally plus(Tally other) {
      Tally sum =
          task <= other.task ? new Tally(task, example) : new Tally(other.task, other.example);
      Arrays.setAll(sum.weights, k -> weights[k] + other.weights[k]);
      return sum;
    }

    long sets() {
      return IntStream.range(1, weights.length).mapToLong(k -> Math.ceilDiv(weights[k], k)).sum();
    }
  }

  private final Map<Kind, Tally> tallies = new HashMap<>();

  /** Counts a set for every variable of the root's orbit, {@code inOrbit} of which it holds. */
  void add(GrowingSet set, boolean absorbing, int task, int orbitSize, int inOrbit) {
    Tally tally =
        tallies.computeIfAbsent(
            new Kind(set.unpairedChecks(), absorbing),
            _ -> new Tally(task, IntStream.range(0, set.size()).mapToObj(set::member).toList()));
    tally.weights[inOrbit] += orbitSize;
  }

  void addAll(Census other) {
    other.tallies.forEach((kind, tally) -> tallies.merge(kind, tally, Tally::plus));
  }

  /** The classes by ascending b. After a search that was cut short, the counts are lower bounds. */
  List<SetClass> classes() {
    var classes = new TreeMap<Integer, SetClass>();
    tallies.forEach(
        (kind, tally) ->
            classes.merge(
                kind.oddChecks(),
                new SetClass(
                    tally.sets(),
                    kind.absorbing() ? tally.sets() : 0,
                    new Witness.TrappingSet(tally.example, kind.oddChecks(), kind.absorbing())),
                (x, y) ->
                    new SetClass(
                        x.sets() + y.sets(),
                        x.absorbing() + y.absorbing(),
                        x.absorbing() > 0 ? x.example() : y.example())));
    return List.copyOf(classes.values());
  }
}
