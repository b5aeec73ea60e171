package org.tanbark.analysis.pseudoweight.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * Linear programs over the points of the cone that sum to one and lie in a box.
 *
 * <p>The solver's optimum and status are never taken as proof. Its multipliers are used to add the
 * cone's inequalities to the objective, and the sum is bounded over the box alone. That is valid
 * for any non-negative multipliers, so a poor solution gives a weak bound and not a wrong one. For
 * the same reason the inequalities may be broken at a penalty: an infeasible box then yields
 * multipliers that show it.
 */
final class ConeProgram {
  static final int NO_LEADER = -1;

  private static final double PENALTY = 1000;
  private static final long TIME_LIMIT_MILLIS = 60_000;

  /** Cells of the dense tableau that each thread holds. */
  private static final long MAX_CELLS = 12_000_000;

  static {
    // Otherwise ojAlgo prints a notice about the hardware to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final int n;
  private final int[][] checks;

  /** A point near the optimum, and gains such that {@code objective . x <= gain . x} throughout. */
  static final class Solution {
    final double[] point;
    final double[] gain;
    final double price;

    private Solution(double[] point, double[] gain, double price) {
      this.point = point;
      this.gain = gain;
      this.price = price;
    }
  }

  ConeProgram(ParityCheckMatrix matrix) {
    n = matrix.columns();
    checks = matrix.rowLists();
  }

  static boolean fits(ParityCheckMatrix matrix) {
    long rows = 1L + matrix.edges() + matrix.rows() + matrix.columns();
    return rows * (rows + matrix.columns() + matrix.rows()) <= MAX_CELLS;
  }

  /** Maximises, with no entry above the leader's if there is one. Empty if the solver fails. */
  Optional<Solution> maximise(double[] objective, Box box, int leader) {
    // The columns are x, then the sum of each check, then the violation.
    int width = n + checks.length + 1;
    double[] cost = new double[width];
    // The sum of x is fixed, so a shift changes no optimum. This one starts the dual simplex at the
    // best point of the box, and not with every entry at its upper limit.
    double shift = box.price(objective);
    Arrays.setAll(cost, v -> v < n ? shift - objective[v] : 0);
    cost[width - 1] = PENALTY;
    double[] high = Arrays.copyOf(box.high, width);
    Arrays.fill(high, n, width, 2);
    LinearSolver.Builder lp =
        LinearSolver.newBuilder(cost).lower(Arrays.copyOf(box.low, width)).upper(high);
    int inequalities = Arrays.stream(checks).mapToInt(c -> c.length).sum() + (leader < 0 ? 0 : n);
    R064Store atMost = R064Store.FACTORY.make(Math.max(1, inequalities), width);
    R064Store equal = R064Store.FACTORY.make(checks.length + 1, width);
    int row = 0;
    for (int c = 0; c < checks.length; c++) {
      equal.set(c, n + c, -1.0);
      for (int v : checks[c]) {
        equal.set(c, v, 1.0);
        atMost.set(row, v, 2.0);
        atMost.set(row, n + c, -1.0);
        atMost.set(row++, width - 1, -1.0);
      }
    }
    for (int v = 0; v < n; v++) {
      equal.set(checks.length, v, 1.0);
      if (leader >= 0) {
        atMost.add(row, v, 1.0);
        atMost.add(row, leader, -1.0);
        atMost.set(row++, width - 1, -1.0);
      }
    }
    double[] sums = new double[checks.length + 1];
    sums[checks.length] = 1;
    lp.inequalities(atMost, R064Store.FACTORY.make(atMost.getRowDim(), 1));
    lp.equalities(equal, R064Store.FACTORY.column(sums));
    var options = new Optimisation.Options();
    options.sparse = false;
    options.time_abort = TIME_LIMIT_MILLIS;
    options.linear().dual();
    Optimisation.Result result = lp.build(options).solve();
    if (!result.getState().isOptimal()) {
      return Optional.empty();
    }
    double[] point = IntStream.range(0, n).mapToDouble(result::doubleValue).toArray();
    return result
        .getDualSolution()
        .map(duals -> duals.get().toRawCopy1D())
        // Larger multipliers than the penalty allows are broken, and would magnify rounding.
        .filter(duals -> Arrays.stream(duals).allMatch(y -> Math.abs(y) <= 4 * PENALTY))
        .map(duals -> certify(objective, box, leader, point, duals));
  }

  private Solution certify(double[] objective, Box box, int leader, double[] point, double[] duals) {
    double[] gain = objective.clone();
    int row = 0;
    for (int[] check : checks) {
      double sum = 0;
      for (int v : check) {
        double multiplier = Math.max(0, duals[row++]);
        gain[v] -= 2 * multiplier;
        sum += multiplier;
      }
      for (int v : check) {
        gain[v] += sum;
      }
    }
    for (int v = 0; leader >= 0 && v < n; v++) {
      double multiplier = Math.max(0, duals[row++]);
      gain[v] -= multiplier;
      gain[leader] += multiplier;
    }
    return new Solution(point, gain, box.price(gain));
  }
}
