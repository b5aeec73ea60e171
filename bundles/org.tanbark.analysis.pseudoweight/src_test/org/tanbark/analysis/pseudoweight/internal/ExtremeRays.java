package org.tanbark.analysis.pseudoweight.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tanbark.core.analysis.Witness.Pseudocodeword;
import org.tanbark.core.code.ParityCheckMatrix;

/** The least pseudoweight of a tiny matrix, from every extreme ray of its cone, in integers. */
final class ExtremeRays {
  private final int columns;
  private final List<long[]> facets = new ArrayList<>();

  private ExtremeRays(ParityCheckMatrix matrix) {
    columns = matrix.columns();
    for (int v = 0; v < columns; v++) {
      long[] positive = new long[columns];
      positive[v] = 1;
      facets.add(positive);
    }
    for (int[] check : matrix.rowLists()) {
      for (int v : check) {
        long[] facet = new long[columns];
        Arrays.stream(check).forEach(u -> facet[u] = u == v ? -1 : 1);
        if (facets.stream().noneMatch(known -> Arrays.equals(known, facet))) {
          facets.add(facet);
        }
      }
    }
  }

  /** Infinite if the cone is only zero. */
  static double leastWeight(ParityCheckMatrix matrix) {
    var rays = new ExtremeRays(matrix);
    return rays.least(rays.facets.subList(0, rays.columns), 0);
  }

  static boolean holds(ParityCheckMatrix matrix, Pseudocodeword word) {
    long[] x = word.values().stream().mapToLong(BigInteger::longValueExact).toArray();
    return new ExtremeRays(matrix).facets.stream().allMatch(facet -> dot(facet, x) >= 0);
  }

  /** Cuts the space that the basis spans with every choice of later facets, down to a line. */
  private double least(List<long[]> basis, int from) {
    if (basis.size() == 1) {
      return weight(basis.getFirst());
    }
    double least = Double.POSITIVE_INFINITY;
    for (int f = from; f < facets.size(); f++) {
      long[] facet = facets.get(f);
      long[] pivot = basis.stream().filter(b -> dot(facet, b) != 0).findFirst().orElse(null);
      if (pivot != null) {
        List<long[]> cut =
            basis.stream().filter(b -> b != pivot).map(b -> eliminate(b, pivot, facet)).toList();
        least = Math.min(least, least(cut, f + 1));
      }
    }
    return least;
  }

  private double weight(long[] line) {
    long sum = Arrays.stream(line).sum();
    boolean inside = sum != 0 && facets.stream().allMatch(facet -> dot(facet, line) * sum >= 0);
    return inside ? (double) (sum * sum) / dot(line, line) : Double.POSITIVE_INFINITY;
  }

  private static long[] eliminate(long[] vector, long[] pivot, long[] facet) {
    long a = dot(facet, pivot);
    long b = dot(facet, vector);
    long[] x = new long[vector.length];
    Arrays.setAll(x, v -> a * vector[v] - b * pivot[v]);
    long divisor = Arrays.stream(x).reduce(0, ExtremeRays::gcd);
    return Arrays.stream(x).map(entry -> entry / divisor).toArray();
  }

  private static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  private static long dot(long[] x, long[] y) {
    long sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }
}
