package org.tanbark.analysis.pseudoweight.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * Linear programs over the points of the cone that sum to one and lie in a box. Few of the cone's
 * inequalities are tight at an optimum, so they are added only when a solution breaks them.
 *
 * <p>The solver's optimum and status are never taken as proof. Its multipliers are used to add the
 * inequalities to the objective, and the sum is bounded over the box alone. That is valid for any
 * non-negative multipliers, so a poor solution gives a weak bound and not a wrong one. For the same
 * reason the inequalities may be broken at a penalty: an infeasible box then yields multipliers
 * that show it.
 */
final class ConeProgram {
  static final int NO_LEADER = -1;

  private static final double PENALTY = 1000;
  private static final double SLACK = 1e-11;
  private static final long TIME_LIMIT_MILLIS = 60_000;

  /** Cells of the dense tableau that each thread holds if every inequality is needed. */
  private static final long MAX_CELLS = 12_000_000;

  static {
    // Otherwise ojAlgo prints a notice about the hardware to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final int n;
  private final List<Inequality> cone = new ArrayList<>();

  /** One entry is at most the sum of some others. */
  record Inequality(int variable, List<Integer> others) {
    double excess(double[] x) {
      double excess = x[variable];
      for (int v : others) {
        excess -= x[v];
      }
      return excess;
    }
  }

  /** A point near the optimum, and gains such that {@code objective . x <= gain . x} throughout. */
  static final class Solution {
    final double[] point;
    final double[] gain;

    /** The inequalities that are tight, with which to start a similar program. */
    final List<Inequality> tight;

    private Solution(double[] point, double[] gain, List<Inequality> tight) {
      this.point = point;
      this.gain = gain;
      this.tight = tight;
    }
  }

  ConeProgram(ParityCheckMatrix matrix) {
    n = matrix.columns();
    for (int[] check : matrix.rowLists()) {
      List<Integer> members = Arrays.stream(check).boxed().toList();
      for (int v : check) {
        cone.add(new Inequality(v, members.stream().filter(other -> other != v).toList()));
      }
    }
  }

  static boolean fits(ParityCheckMatrix matrix) {
    long rows = 1L + matrix.edges() + matrix.columns();
    return rows * (rows + matrix.columns()) <= MAX_CELLS;
  }

  /** Maximises over the whole cone in the box. Empty if the solver fails or is interrupted. */
  Optional<Solution> maximise(double[] objective, Box box, List<Inequality> start) {
    return maximise(objective, box, start, NO_LEADER, Double.NEGATIVE_INFINITY);
  }

  /**
   * Maximises with no entry above the leader's. Once the maximum is shown to be at most {@code
   * enough} it stops, and the point may then be outside the cone.
   */
  Optional<Solution> maximise(
      double[] objective, Box box, List<Inequality> start, int leader, double enough) {
    var candidates = new ArrayList<>(cone);
    for (int v = 0; leader != NO_LEADER && v < n; v++) {
      if (v != leader) {
        candidates.add(new Inequality(v, List.of(leader)));
      }
    }
    var rows = new LinkedHashSet<>(start);
    while (true) {
      Optional<Solution> solved = solve(objective, box, List.copyOf(rows));
      if (solved.isEmpty() || box.ceiling(solved.get().gain) <= enough) {
        return solved;
      }
      double[] x = solved.get().point;
      if (!rows.addAll(candidates.stream().filter(row -> row.excess(x) > SLACK).toList())) {
        return solved;
      }
    }
  }

  private Optional<Solution> solve(double[] objective, Box box, List<Inequality> rows) {
    // The sum of x is fixed, so a shift changes no optimum. This one starts the dual simplex at the
    // best point of the box, and not with every entry at its upper limit.
    double shift = box.price(objective);
    // Column n is the amount by which the inequalities are broken.
    double[] cost = new double[n + 1];
    Arrays.setAll(cost, v -> v < n ? shift - objective[v] : PENALTY);
    double[] high = Arrays.copyOf(box.high, n + 1);
    high[n] = 1;
    double[] sum = new double[n + 1];
    Arrays.fill(sum, 0, n, 1);
    R064Store atMost = R064Store.FACTORY.make(Math.max(1, rows.size()), n + 1);
    for (int i = 0; i < rows.size(); i++) {
      atMost.set(i, rows.get(i).variable(), 1.0);
      atMost.set(i, n, -1.0);
      for (int v : rows.get(i).others()) {
        atMost.set(i, v, -1.0);
      }
    }
    var options = new Optimisation.Options();
    options.sparse = false;
    options.time_abort = TIME_LIMIT_MILLIS;
    options.linear().dual();
    Optimisation.Result result =
        LinearSolver.newBuilder(cost)
            .lower(Arrays.copyOf(box.low, n + 1))
            .upper(high)
            .inequalities(atMost, R064Store.FACTORY.make(atMost.getRowDim(), 1))
            .equality(1, sum)
            .build(options)
            .solve();
    if (!result.getState().isOptimal() || Thread.currentThread().isInterrupted()) {
      return Optional.empty();
    }
    double[] point = IntStream.range(0, n).mapToDouble(result::doubleValue).toArray();
    return result
        .getDualSolution()
        .map(duals -> duals.get().toRawCopy1D())
        // Larger multipliers than the penalty allows are broken, and would magnify rounding.
        .filter(duals -> Arrays.stream(duals).allMatch(y -> Math.abs(y) <= 4 * PENALTY))
        .map(duals -> certify(objective, rows, point, duals));
  }

  private static Solution certify(
      double[] objective, List<Inequality> rows, double[] point, double[] duals) {
    double[] gain = objective.clone();
    for (int i = 0; i < rows.size(); i++) {
      double multiplier = Math.max(0, duals[i]);
      gain[rows.get(i).variable()] -= multiplier;
      for (int v : rows.get(i).others()) {
        gain[v] += multiplier;
      }
    }
    return new Solution(
        point, gain, rows.stream().filter(row -> row.excess(point) > -SLACK).toList());
  }
}
