package org.tanbark.analysis.distance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tanbark.core.Progress;
import org.tanbark.core.code.Code;
import org.tanbark.core.symmetry.Symmetry;

/** Each exhaustive method on its own, with no hunter to hide a word that it misses. */
class SweepTest {
  @Property(tries = 300, seed = "1")
  void branchingAgreesWithBruteForce(@ForAll long seed, @ForAll Target target) {
    Code code = RandomCodes.small(seed);
    BruteForce truth = BruteForce.subsets(code, target);
    Assume.that(!truth.isEmpty());
    for (Symmetry symmetry : groups(code)) {
      assertAgrees(new Branching(new Graph(code), target, symmetry, 2), code, target, truth);
    }
  }

  @Property(tries = 200, seed = "2")
  void brouwerZimmermannAgreesWithBruteForce(@ForAll long seed) {
    Code code = RandomCodes.small(seed);
    Assume.that(code.dimension() > 0);
    BruteForce truth = BruteForce.subsets(code, Target.CODEWORD);
    for (Symmetry symmetry : groups(code)) {
      assertAgrees(
          new BrouwerZimmermann(Generator.of(code), symmetry, 2), code, Target.CODEWORD, truth);
    }
  }

  @Property(tries = 40, seed = "3")
  void bothSweepsAgreeWithEveryMessageOnLongerQuasiCyclicCodes(@ForAll long seed) {
    var random = new Random(seed);
    Code code = Code.of(RandomCodes.quasiCyclic(random, 5 + random.nextInt(4), 40));
    Assume.that(code.dimension() > 0 && code.dimension() <= 18);
    BruteForce truth = BruteForce.messages(code);
    for (Symmetry symmetry : groups(code)) {
      for (Sweep sweep :
          List.of(
              new Branching(new Graph(code), Target.CODEWORD, symmetry, 3),
              new BrouwerZimmermann(Generator.of(code), symmetry, 3))) {
        assertAgrees(sweep, code, Target.CODEWORD, truth);
      }
    }
  }

  @Property(tries = 60, seed = "4")
  void everyPlanOfALevelFindsEveryLightSumOfRows(@ForAll long seed) {
    var random = new Random(seed);
    Generator all = Generator.of(Code.of(RandomCodes.quasiCyclic(random, 2, 24)));
    int k = all.dimension();
    Assume.that(k >= 6 && k <= 16);
    int rows = 1 + random.nextInt(6);
    int weight = rows + 2 + random.nextInt(4);
    Set<String> expected =
        IntStream.range(0, 1 << k)
            .filter(mask -> Integer.bitCount(mask) == rows)
            .mapToObj(mask -> IntStream.range(0, k).filter(i -> (mask >> i & 1) != 0).toArray())
            .map(all::codeword)
            .filter(word -> word.length <= weight)
            .map(Arrays::toString)
            .collect(Collectors.toSet());
    for (int tabled = 1; tabled <= rows; tabled++) {
      for (int keyBits = 0; keyBits <= 3; keyBits++) {
        int blocks = keyBits == 0 ? 1 : weight - rows + 1;
        Set<String> found = ConcurrentHashMap.newKeySet();
        var level = new Level(rows, weight, tabled, blocks, keyBits, random.nextInt(2));
        assertTrue(
            Collisions.run(all, level, 2, word -> found.add(Arrays.toString(word)), Progress.NONE));
        assertEquals(expected, found, level.toString());
      }
    }
  }

  @Property(tries = 150, seed = "5")
  void enumerationGivesTheWeightDistribution(@ForAll long seed) {
    Code code = RandomCodes.small(seed);
    Assume.that(code.dimension() > 0);
    long[] expected = BruteForce.subsets(code, Target.CODEWORD).bySize();
    expected[0] = 1;
    assertEquals(
        Optional.of(Arrays.stream(expected).mapToObj(BigInteger::valueOf).toList()),
        Enumeration.of(Generator.of(code)).orElseThrow().run(2, _ -> {}, Progress.NONE));
  }

  @Test
  void aSweepThatIsStoppedClaimsNothing() {
    Code code = RandomCodes.repetition(9);
    Symmetry none = Symmetry.trivial(9);
    for (Sweep sweep :
        List.of(
            new Branching(new Graph(code), Target.CODEWORD, none, 2),
            new BrouwerZimmermann(Generator.of(code), none, 2))) {
      assertFalse(sweep.search(9, _ -> {}, () -> true));
      assertEquals(Optional.empty(), sweep.count(9, () -> true));
    }
  }

  private static List<Symmetry> groups(Code code) {
    return List.of(Symmetry.trivial(code.length()), Symmetry.search(code, Progress.NONE));
  }

  private static void assertAgrees(Sweep sweep, Code code, Target target, BruteForce truth) {
    int least = truth.least();
    for (int limit = Math.max(1, least - 1); limit <= Math.min(code.length(), least + 1); limit++) {
      var weights = new ConcurrentSkipListSet<Integer>();
      assertTrue(
          sweep.search(
              limit,
              set -> {
                assertTrue(target.holds(code.matrix(), set));
                weights.add(set.length);
              },
              Progress.NONE));
      assertEquals(
          limit < least ? Optional.empty() : Optional.of(least), weights.stream().findFirst());
    }
    assertEquals(
        Optional.of(BigInteger.valueOf(truth.multiplicity())), sweep.count(least, Progress.NONE));
  }
}
