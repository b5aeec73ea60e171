package org.tanbark.analysis.distance.internal;

import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tanbark.core.Progress;
import org.tanbark.core.analysis.AnalysisContext;
import org.tanbark.core.code.Code;
import org.tanbark.core.symmetry.Symmetry;

/**
 * Closes the gap in a ledger, one weight after another, each time by the method that is estimated
 * to be cheapest, and then counts. Estimates can be far out, so a sweep that takes much longer than
 * its rival would have is abandoned and trusted less. Timing decides only which proof is found.
 */
final class Prover {
  /** Work of so few seconds is done without further thought. */
  private static final double QUICK = 0.15;

  /** A sweep this long justifies a search of the graph for more symmetry. */
  private static final double SLOW = 0.3;

  /** The weight distribution comes with the count if it takes no more seconds than this. */
  private static final double DISTRIBUTION = 1;

  /** Past this many seconds a sweep may well not finish, and lighter sets are the better hope. */
  private static final double DOUBTFUL = 30;

  private final Code code;
  private final Ledger ledger;
  private final Hunt hunt;
  private final List<Sweep> sweeps;
  private final AnalysisContext context;
  private final Map<Sweep, Double> distrust = new HashMap<>();
  private @Nullable Enumeration enumeration;
  private boolean symmetrySearched;

  Prover(
      Code code,
      Ledger ledger,
      Hunt hunt,
      List<Sweep> sweeps,
      Optional<Enumeration> enumeration,
      AnalysisContext context) {
    this.code = code;
    this.ledger = ledger;
    this.hunt = hunt;
    this.sweeps = sweeps;
    this.enumeration = enumeration.orElse(null);
    this.context = context;
  }

  /** Works until the bounds meet or it is told to stop. */
  void prove(String noun) {
    while (!ledger.isExact() && !isStopped()) {
      int least = ledger.lower();
      int most = ledger.heaviestInDoubt();
      boolean finishing =
          sweeps.stream().anyMatch(s -> s.seconds(most) > 0 && cost(s, most) < QUICK);
      Sweep sweep = finishing ? cheapest(most, true) : cheapest(least, false);
      int weight = finishing ? most : sweep.reach(least, most);
      if (enumerateWithin(Math.max(cost(sweep, weight), QUICK / 10))) {
        continue;
      }
      if (Double.isInfinite(sweep.seconds(weight))) {
        return;
      }
      Predicate<Progress> search =
          progress -> sweep.search(weight, set -> ledger.offer(set, sweep.name()), progress);
      if (attempt(sweep, weight, false, search)) {
        int bound = Math.min(weight + 1, ledger.upper());
        ledger.raise(bound, sweep.name() + " found no " + noun + " of weight below " + bound);
      }
    }
  }

  /** Counts the sets of the least weight, once that is proved. */
  void count() {
    int weight = ledger.lower();
    enumerateWithin(DISTRIBUTION);
    while (ledger.isExact() && !ledger.isCounted() && !isStopped()) {
      Sweep sweep = cheapest(weight, false);
      if (enumerateWithin(cost(sweep, weight))) {
        continue;
      }
      if (Double.isInfinite(sweep.seconds(weight))) {
        return;
      }
      attempt(
          sweep,
          weight,
          true,
          progress -> {
            Optional<BigInteger> sets = sweep.count(weight, progress);
            sets.ifPresent(ledger::count);
            return sets.isPresent();
          });
    }
  }

  /** Enumerates the code, if that has not been done and takes at most so long. */
  boolean enumerateWithin(double seconds) {
    Enumeration all = enumeration;
    if (all == null || all.seconds() > seconds) {
      return false;
    }
    enumeration = null;
    all.run(context.threads(), word -> ledger.offer(word, all.name()), new Watch("", 0, false))
        .ifPresent(words -> ledger.distribution(words, all.name()));
    return true;
  }

  private Sweep cheapest(int weight, boolean measuredOnly) {
    Sweep best = sweeps.getFirst();
    double least = Double.POSITIVE_INFINITY;
    for (Sweep sweep : sweeps) {
      if (cost(sweep, weight) < least && !(measuredOnly && sweep.seconds(weight) == 0)) {
        best = sweep;
        least = cost(sweep, weight);
      }
    }
    return best;
  }

  /** The estimate, or twice what the sweep has already spent in vain if that is more. */
  private double cost(Sweep sweep, int weight) {
    return Math.max(sweep.seconds(weight), 2 * distrust.getOrDefault(sweep, 0.0));
  }

  private boolean attempt(Sweep sweep, int weight, boolean counting, Predicate<Progress> work) {
    double estimate = cost(sweep, weight);
    if (!symmetrySearched && estimate > SLOW) {
      symmetrySearched = true;
      context.progress().report(status("looking for symmetry"));
      Symmetry symmetry = Symmetry.search(code, context.progress());
      sweeps.forEach(each -> each.use(symmetry));
      distrust.clear();
      return false;
    }
    double rival = enumeration == null ? Double.POSITIVE_INFINITY : enumeration.seconds();
    for (Sweep other : sweeps) {
      rival = other.equals(sweep) ? rival : Math.min(rival, cost(other, weight));
    }
    double allowed = symmetrySearched ? Math.max(SLOW, 2 * rival / context.threads()) : SLOW;
    var watch =
        new Watch(
            (counting ? ", counting at weight " : ", up to weight ") + weight,
            estimate > DOUBTFUL ? 0.8 : 0.15,
            !counting);
    boolean done = work.test(watch.limitedTo(Duration.ofMillis((long) (1e3 * allowed))));
    if (done) {
      distrust.remove(sweep);
    } else {
      distrust.put(sweep, allowed * context.threads());
    }
    return done;
  }

  private boolean isStopped() {
    return context.progress().shouldStop() || Thread.currentThread().isInterrupted();
  }

  private String status(String activity) {
    return ledger.bounds().describe() + ": " + activity;
  }

  /** The handle that a search polls. Polling is also when the hunters get their turns. */
  private final class Watch implements Progress {
    private static final long REPORT_NANOS = 100_000_000;

    private final String detail;
    private final double huntersShare;
    private final boolean endsWithProof;
    private volatile long lastReport = System.nanoTime();

    Watch(String detail, double huntersShare, boolean endsWithProof) {
      this.detail = detail;
      this.huntersShare = huntersShare;
      this.endsWithProof = endsWithProof;
    }

    @Override
    public boolean shouldStop() {
      hunt.keepUp(huntersShare);
      return (endsWithProof && ledger.isExact()) || context.progress().shouldStop();
    }

    @Override
    public void report(String activity, OptionalDouble fractionDone) {
      long now = System.nanoTime();
      if (now - lastReport > REPORT_NANOS) {
        lastReport = now;
        context.progress().report(status(activity + detail), fractionDone);
      }
    }
  }
}
