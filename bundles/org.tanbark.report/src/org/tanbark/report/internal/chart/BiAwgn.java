package org.tanbark.report.internal.chart;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;

/** What theory says of BPSK over Gaussian noise. Eb/N0 is in dB. */
public final class BiAwgn {
  /** Standard deviations past which the noise adds nothing to an integral. */
  private static final int TAIL = 10;

  private static final GaussIntegrator UNIT = new GaussIntegratorFactory().legendre(12, 0, 1);

  private BiAwgn() {}

  /** The chance that some of these many bits are wrong when they are sent without a code. */
  public static double uncoded(double ebn0, int bits) {
    double wrong = Erf.erfc(Math.sqrt(Math.pow(10, ebn0 / 10))) / 2;
    return -Math.expm1(bits * Math.log1p(-wrong));
  }

  /** The Eb/N0 at which the capacity equals a rate; infinite from rate 1 on. */
  public static double limit(double rate) {
    return rate >= 1
        ? Double.POSITIVE_INFINITY
        : new BrentSolver(1e-7)
            .solve(200, ebn0 -> capacity(4 * rate * Math.pow(10, ebn0 / 10)) - rate, -2, 20);
  }

  /** 1 - E[log2(1 + exp(-L))], for an LLR L that is normal with variance twice its mean. */
  private static double capacity(double mean) {
    double sum = 0;
    for (int from = -TAIL; from < TAIL; from++) {
      int start = from;
      sum +=
          UNIT.integrate(
              t -> {
                double z = start + t;
                double llr = mean + Math.sqrt(2 * mean) * z;
                double loss = Math.max(0, -llr) + Math.log1p(Math.exp(-Math.abs(llr)));
                return Math.exp(-z * z / 2) * (1 - loss / Math.log(2));
              });
    }
    return sum / Math.sqrt(2 * Math.PI);
  }
}
