package org.tanbark.analysis.pseudoweight.internal;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.tanbark.core.analysis.Bounds;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.analysis.Witness.Pseudocodeword;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;

/** What is known so far. Publishes every improvement. Safe for many threads. */
final class Ledger {
  /** The gap that counts as closed when the lower bound was computed in floating point. */
  static final double TOLERANCE = 1e-6;

  /** Taken off each such bound: far more than its rounding error, far less than the tolerance. */
  private static final double MARGIN = 1e-8;

  private final ParityCheckMatrix matrix;
  private final Consumer<Finding> updates;
  private final Set<String> notes = new LinkedHashSet<>();
  private volatile Bounds bounds;
  private Pseudocodeword best;

  /** Starts from the tree bound and a non-empty stopping set. */
  Ledger(Code code, BitSet stoppingSet, Consumer<Finding> updates) {
    this.matrix = code.matrix();
    this.updates = updates;
    best = indicator(matrix, stoppingSet.stream().boxed().toList());
    bounds =
        new Bounds(code.treeBound(), "tree bound", best.awgnWeight(), "the largest stopping set");
  }

  double upper() {
    return bounds.upper();
  }

  boolean isClosed() {
    return bounds.isExact();
  }

  synchronized Pseudocodeword best() {
    return best;
  }

  /** Offers the 0/1 vector of some positions, which is in the cone if they are a stopping set. */
  void offerSet(List<Integer> positions, String argument) {
    if (positions.size() < upper()
        && positions.stream().allMatch(v -> v >= 0 && v < matrix.columns())) {
      offer(indicator(matrix, positions), argument);
    }
  }

  /** Offers a solution of a linear program, whose entries sum to one. */
  void offerPoint(double[] x, String argument) {
    if (1 / Cone.dot(x, x) < upper() - MARGIN) {
      Rationals.recover(x).ifPresent(vertex -> offer(vertex, argument));
    }
    if (1 / Cone.dot(x, x) < upper() - TOLERANCE / 10) {
      offer(Rationals.nearby(x), argument);
    }
  }

  /** Keeps a vector if it is in the cone and lighter than the best. */
  synchronized void offer(Pseudocodeword word, String argument) {
    if (!Cone.contains(matrix, word.values()) || word.awgnWeight() >= upper()) {
      return;
    }
    best = word;
    publish(
        new Bounds(
            bounds.lower(),
            bounds.lowerArgument(),
            word.awgnWeight(),
            argument,
            bounds.tolerance()));
  }

  /** Takes a lower bound that was computed in floating point. */
  synchronized void raise(double lower, String argument) {
    double safe = lower - MARGIN;
    if (!isClosed() && (safe > bounds.lower() || upper() - safe <= TOLERANCE)) {
      publish(new Bounds(safe, argument, upper(), bounds.upperArgument(), TOLERANCE));
    }
  }

  synchronized void note(String note) {
    notes.add(note);
  }

  synchronized Finding finding() {
    Finding finding =
        Finding.of("Minimum AWGN pseudoweight")
            .withBounds(bounds)
            .withWitness(best)
            .withFact("bscWeight", "BSC weight of the witness", Cone.bscWeight(best))
            .withFact("becWeight", "BEC weight of the witness", best.positions().size())
            .withComplete(isClosed());
    for (String note : notes) {
      finding = finding.withNote(note);
    }
    return finding;
  }

  private void publish(Bounds tighter) {
    bounds = tighter;
    updates.accept(finding());
  }

  private static Pseudocodeword indicator(ParityCheckMatrix matrix, List<Integer> positions) {
    long[] values = new long[matrix.columns()];
    positions.forEach(v -> values[v] = 1);
    return Pseudocodeword.of(values);
  }
}
