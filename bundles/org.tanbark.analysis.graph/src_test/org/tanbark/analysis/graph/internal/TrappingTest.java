package org.tanbark.analysis.graph.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tanbark.core.Progress;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;

class TrappingTest {
  private static final Code TANNER = Examples.CATALOG.construct("tanner:p=31");

  @Property(tries = 500, seed = "1")
  void classesEqualBruteForce(
      @ForAll long seed, @ForAll @IntRange(max = 12) int b, @ForAll boolean leaves) {
    assertEqualsBruteForce(Code.of(Examples.small(seed)), b, leaves);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "eg:q=4 6",
        "type1b:q=4 4",
        "type2:q=2,layers=4 5",
        "pg:q=3 8",
        "random:n=16,m=14,dv=4 6"
      })
  void regularCodesEqualBruteForce(String spec, int b) {
    assertEqualsBruteForce(Examples.CATALOG.construct(spec), b, false);
  }

  @Test
  void theTannerCodeHasItsPublishedCounts() {
    assertEquals(
        "[[4, 4, 465, 465], [5, 3, 155, 155], [6, 4, 930, 930], [7, 3, 930, 930], [8, 2, 465, 465],"
            + " [8, 4, 5115, 5115], [9, 3, 1860, 1860], [10, 2, 1395, 1395], [10, 4, 29295, 29295]]",
        Examples.rows(Examples.run("trapping", TANNER), "classes").toString());
  }

  @Test
  void threadsChangeNeitherCountsNorWitnesses() {
    Code code = Examples.CATALOG.construct("random:n=60,m=30");
    assertEquals(
        Examples.run("trapping:a=6", code, Progress.NONE, 1),
        Examples.run("trapping:a=6", code, Progress.NONE, 5));
  }

  @Test
  void anUnfinishedSizeGivesOnlyLowerBounds() {
    List<List<Object>> whole = Examples.rows(Examples.run("trapping:a=8", TANNER), "classes");
    int lowerBounds = 0;
    for (int polls = 0; polls < 250; polls += 11) {
      Finding part = Examples.run("trapping:a=8", TANNER, Examples.stoppingAfter(polls), 1);
      long reached = (long) part.fact("maxSize").orElseThrow();
      assertFalse(part.complete());
      assertEquals(
          whole.stream().filter(row -> (long) row.getFirst() <= reached).toList(),
          Examples.rows(part, "classes"));
      for (List<Object> row : Examples.rows(part, "partialClasses")) {
        lowerBounds++;
        assertTrue(
            whole.stream()
                .anyMatch(
                    all ->
                        all.subList(0, 2).equals(row.subList(0, 2))
                            && (long) all.get(2) >= (long) row.get(2)));
      }
    }
    assertTrue(lowerBounds > 0);
  }

  private static void assertEqualsBruteForce(Code code, int b, boolean leaves) {
    var classes = new TreeMap<Integer, List<Object>>();
    var sets = new HashSet<Witness>();
    for (int mask = 1; mask < 1 << code.length(); mask++) {
      classify(code.matrix(), mask, leaves)
          .filter(set -> set.oddChecks() <= b)
          .ifPresent(
              set -> {
                sets.add(set);
                classes.merge(
                    100 * set.positions().size() + set.oddChecks(),
                    List.of(
                        (long) set.positions().size(),
                        (long) set.oddChecks(),
                        1L,
                        set.absorbing() ? 1L : 0L),
                    (x, y) ->
                        List.of(
                            x.get(0),
                            x.get(1),
                            (long) x.get(2) + 1,
                            (long) x.get(3) + (long) y.get(3)));
              });
    }
    Finding finding =
        Examples.run("trapping:a=" + code.length() + ",b=" + b + ",leaves=" + leaves, code);
    assertEquals(List.copyOf(classes.values()), Examples.rows(finding, "classes"));
    assertEquals(classes.size(), finding.witnesses().size());
    assertTrue(sets.containsAll(finding.witnesses()));
  }

  /** The variables in a mask as a trapping set, if they are connected and elementary. */
  private static Optional<Witness.TrappingSet> classify(
      ParityCheckMatrix matrix, int mask, boolean leaves) {
    int[] met = new int[matrix.rows()];
    for (int check = 0; check < met.length; check++) {
      for (int v : matrix.row(check)) {
        met[check] |= mask & 1 << v;
      }
      if (Integer.bitCount(met[check]) > 2) {
        return Optional.empty();
      }
    }
    List<Integer> members = BitSet.valueOf(new long[] {mask}).stream().boxed().toList();
    int connected = Integer.lowestOneBit(mask);
    boolean absorbing = true;
    boolean leafless = true;
    for (int v : members) {
      for (int pair : met) {
        connected |= (pair & connected) == 0 ? 0 : pair;
      }
      long even =
          Arrays.stream(matrix.column(v))
              .filter(check -> Integer.bitCount(met[check]) == 2)
              .count();
      absorbing &= even > matrix.columnDegree(v) - even;
      leafless &= even >= 2 || even == matrix.columnDegree(v);
    }
    int odd = (int) Arrays.stream(met).filter(pair -> Integer.bitCount(pair) == 1).count();
    return connected == mask && (leaves || leafless)
        ? Optional.of(new Witness.TrappingSet(members, odd, absorbing))
        : Optional.empty();
  }
}
