package org.tanbark.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Runs the pseudoweight analysis once on each code, in a fresh JVM. Fails if a known weight is not
 * proved, or a known pseudocodeword not matched, within the limit. Arguments name other codes to
 * run instead, for a minute each.
 */
public final class PseudoweightBenchmark {
  private static final double ANY = Double.POSITIVE_INFINITY;

  /** Half a unit in the last place of a weight that is published to four decimals. */
  private static final double PRECISION = 5e-5;

  /** The weight has to be proved if {@code exact}, else reached by a witness. */
  private record Case(String code, int seconds, double weight, boolean exact) {}

  private static final List<Case> KNOWN =
      List.of(
          new Case("type1a:g=8", 600, 8, true),
          new Case("type1a:g=12", 600, 16, true),
          new Case("type1b:q=4", 600, 6, true),
          new Case("type1b:q=5", 600, 8, true),
          new Case("type1b:q=8", 600, 10, true),
          new Case("type2:q=3,layers=4,connection=dual", 600, 10, true),
          new Case("type2:q=3,layers=3", 600, 6, true),
          new Case("type2:q=8,layers=4", 600, 18, true),
          new Case("pg:q=32", 600, 34, true),
          new Case("eg:q=32", 600, 33, true),
          new Case("type1b:q=7", 10, 11, false),
          new Case("tanner:p=31,rows=3,columns=5", 60, 16.4037, false));

  private PseudoweightBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.printf(
        "%d cores%n%-36s %9s %9s %6s %8s%n",
        Runtime.getRuntime().availableProcessors(), "code", "lower", "upper", "exact", "seconds");
    var cases = new ArrayList<Case>();
    for (String code : arguments) {
      cases.add(new Case(code, 60, ANY, false));
    }
    boolean passed = true;
    for (Case each : cases.isEmpty() ? KNOWN : cases) {
      passed &= measure(each);
    }
    if (!passed) {
      System.exit(1);
    }
  }

  private static boolean measure(Case each) throws IOException, InterruptedException {
    String limit = each.seconds() + "s";
    JsonNode found =
        BuiltProduct.run(
                List.of(
                    "analyze", each.code(), "--analysis", "pseudoweight", "--time-limit", limit))
            .path("pseudoweight");
    double upper = found.path("upper").asDouble(ANY);
    boolean exact = found.path("exact").asBoolean();
    boolean met =
        each.exact()
            ? exact && Math.abs(upper - each.weight()) <= PRECISION
            : upper <= each.weight() + PRECISION;
    System.out.printf(
        Locale.ROOT,
        "%-36s %9.4f %9.4f %6s %8.2f%s%n",
        each.code(),
        found.path("lower").asDouble(),
        upper,
        exact,
        found.path("seconds").asDouble(),
        met ? "" : "  MISSED, expected " + each.weight());
    return met;
  }
}
