package org.tanbark.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;

class MergeTest {
  private static final Settings SETTINGS =
      Settings.of(List.of(0.01), StopRule.of(StopRule.UNLIMITED, 1000));

  @Property(tries = 60, seed = "2")
  void mergedShardsAreTheUnshardedRunUnderEveryStopRule(
      @ForAll @IntRange(min = 1, max = 7) int count,
      @ForAll @IntRange(min = 1, max = 200) int errors,
      @ForAll @IntRange(min = 7, max = 5000) int frames,
      @ForAll @IntRange(max = 30) int keep) {
    Settings settings =
        Settings.of(
                List.of(0.3, 0.02, 0.004, 0.0005), StopRule.of(errors, frames).withTargetFer(0.03))
            .withKeepFailures(keep);

    RunResult merged =
        Merge.of(
            IntStream.rangeClosed(1, count)
                .mapToObj(i -> shard(settings, i, count))
                .toList()
                .reversed(),
            false);

    assertEquals(Toy.tallies(Toy.run(Toy.plan(settings), 1)), Toy.tallies(merged));
    assertEquals(settings, merged.settings());
    assertTrue(merged.isFinished());
  }

  @Test
  void sharesCoverTheFramesOnceEvenNearTheLargestCount() {
    long total = Long.MAX_VALUE - 1;
    long next = 0;
    for (int i = 1; i <= 7; i++) {
      assertEquals(next, new Shard(i, 7).first(total));
      next += new Shard(i, 7).size(total);
    }
    assertEquals(total, next);
  }

  @Test
  void shardsExtendedToMoreErrorsStillMergeExactly() {
    Settings few = SETTINGS.withStop(StopRule.of(3, 1000));
    Settings more = SETTINGS.withStop(StopRule.of(35, 1000));

    List<Merge.Part> parts =
        Stream.of(1, 2)
            .map(
                i ->
                    new Merge.Part(
                        "part",
                        Toy.resume(
                            Toy.plan(more.withShard(new Shard(i, 2))), shard(few, i, 2).run())))
            .toList();

    assertEquals(Toy.expected(Toy.plan(more)), Toy.tallies(Merge.of(parts, false)));
  }

  @Test
  void aMergedRunCanBeExtended() {
    RunResult merged = Merge.of(List.of(shard(SETTINGS, 1, 2), shard(SETTINGS, 2, 2)), false);
    Plan longer = Toy.plan(StopRule.of(100, 9000), 0.01);

    assertEquals(Toy.expected(longer), Toy.tallies(Toy.resume(longer, merged)));
  }

  @Test
  void missingShardsAreNamed() {
    List<Merge.Part> parts = List.of(shard(SETTINGS, 1, 4), shard(SETTINGS, 3, 4));

    Toy.assertRefused("shards 2/4, 4/4 are missing", () -> Merge.of(parts, false));
  }

  @Test
  void aPartialMergeSaysSoAndCannotBeResumed() {
    RunResult partial = Toy.stored(Merge.of(List.of(shard(SETTINGS, 2, 4)), true));

    assertEquals(250, Toy.tallies(partial).getFirst().counts().frames());
    assertFalse(partial.isFinished());
    Toy.assertRefused("partial merge", () -> Toy.plan(SETTINGS).resuming(partial));
  }

  @Test
  void anUnfinishedShardIsNamed() {
    var idle =
        new Merge.Part("b.json", Toy.plan(SETTINGS.withShard(new Shard(2, 2))).emptyResult());

    Toy.assertRefused(
        "shard 2/2 (b.json) is unfinished",
        () -> Merge.of(List.of(shard(SETTINGS, 1, 2), idle), false));
  }

  @Test
  void aShardGivenTwiceAndMixedSettingsAreRefused() {
    var otherCode =
        new Plan(
            List.of(Code.of(ParityCheckMatrix.of("11111"))),
            List.of(Toy.SIGNS),
            Toy.FLIPS,
            SETTINGS.withShard(new Shard(2, 2)));
    Map<String, Merge.Part> others =
        Map.of(
            "1/2 is given twice", shard(SETTINGS, 1, 2),
            "shard count of 2", shard(SETTINGS, 2, 3),
            "seed 1", shard(SETTINGS.withSeed(9), 2, 2),
            "--max-frames 1000",
                shard(SETTINGS.withStop(StopRule.of(StopRule.UNLIMITED, 999)), 2, 2),
            "--errors none", shard(SETTINGS.withStop(StopRule.of(5, 1000)), 2, 2),
            "the points 0.01", shard(SETTINGS.withPoints(List.of(0.02)), 2, 2),
            "(matrix ", new Merge.Part("other", Toy.run(otherCode, 1)));

    others.forEach(
        (cause, other) ->
            Toy.assertRefused(cause, () -> Merge.of(List.of(shard(SETTINGS, 1, 2), other), true)));
  }

  private static Merge.Part shard(Settings settings, int index, int count) {
    return new Merge.Part(
        "part-" + index + ".json",
        Toy.stored(Toy.run(Toy.plan(settings.withShard(new Shard(index, count))), 2)));
  }
}
