package org.tanbark.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tanbark.core.Progress;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.decoding.Experiment;

class SimulationTest {
  private static final StopRule ENDLESS = StopRule.of(StopRule.UNLIMITED, StopRule.UNLIMITED);

  @Property(tries = 60, seed = "1")
  void anyNumberOfThreadsCountsWhatAPlainLoopCounts(
      @ForAll @IntRange(min = 1, max = 6) int threads,
      @ForAll @IntRange(min = 1, max = 300) int errors,
      @ForAll @IntRange(min = 1, max = 20_000) int frames,
      @ForAll @IntRange(max = 40) int keep,
      @ForAll Experiment.Source source,
      @ForAll long seed) {
    Plan plan =
        Toy.plan(
            Settings.of(List.of(1.0, 0.2, 0.002, 0.0), StopRule.of(errors, frames))
                .withSeed(seed)
                .withSource(source)
                .withKeepFailures(keep));

    RunResult result = Toy.run(plan, threads);

    assertEquals(Toy.expected(plan), Toy.tallies(result));
    assertTrue(result.isFinished());
  }

  @Test
  void aRunInterruptedAgainAndAgainEndsWithTheCountsOfAnUnbrokenOne() {
    Settings settings = Settings.of(List.of(0.1, 0.01), StopRule.of(60, 5000)).withKeepFailures(50);
    var plan =
        new Plan(
            List.of(Toy.CODE),
            List.of(Toy.decoder("signs", () -> LockSupport.parkNanos(200_000))),
            Toy.FLIPS,
            settings);
    RunResult result = plan.emptyResult();
    int sittings = 0;

    for (; !result.isFinished(); sittings++) {
      var polls = new AtomicInteger();
      result =
          new Simulation(1 + sittings % 2)
              .resume(plan, Toy.stored(result), () -> polls.incrementAndGet() > 2, _ -> {});
    }

    assertTrue(sittings > 1);
    assertEquals(Toy.expected(plan), Toy.tallies(result));
  }

  @Test
  void keepingMoreFailuresOnResumingNeverSkipsAny() {
    Settings few = Settings.of(List.of(0.1), StopRule.of(20, 5000)).withKeepFailures(3);
    Plan more = Toy.plan(Settings.of(List.of(0.1), StopRule.of(40, 5000)).withKeepFailures(6));

    RunResult result =
        new Simulation(1).resume(more, Toy.run(Toy.plan(few), 1), () -> false, _ -> {});

    assertEquals(
        Toy.expected(more).getFirst().failures().subList(0, 3),
        Toy.tallies(result).getFirst().failures());
  }

  @Test
  void resumingWithMoreErrorsFramesAndPointsExtendsTheRun() {
    RunResult first = Toy.run(Toy.plan(StopRule.of(10, 500), 0.1, 0.001), 1);
    Plan longer = Toy.plan(StopRule.of(70, 9000), 0.1, 0.01, 0.001);

    assertEquals(Toy.expected(longer), Toy.tallies(Toy.resume(longer, first)));
  }

  @Test
  void resumingWithOtherPointsOrLowerLimitsLosesNothing() {
    RunResult first = Toy.run(Toy.plan(StopRule.of(50, 5000), 0.1), 1);

    RunResult second = Toy.resume(Toy.plan(StopRule.of(5, 5000), 0.05), first);

    assertEquals(
        List.of(50L, 5L),
        second.curves().getFirst().points().stream().map(Point::frameErrors).toList());
  }

  @Test
  void resumingAnotherExperimentIsRefusedByName() {
    Plan plan = Toy.plan(StopRule.of(5, 100), 0.1);
    Settings settings = plan.settings();
    RunResult saved = Toy.run(plan, 1);
    Map<String, Plan> others =
        Map.of(
            "the code toy",
                new Plan(
                    List.of(Code.of(ParityCheckMatrix.of("11000", "00110"))),
                    plan.decoders(),
                    Toy.FLIPS,
                    settings),
            "punctured",
                new Plan(List.of(Toy.CODE.withPunctured(1)), plan.decoders(), Toy.FLIPS, settings),
            "decoder signs",
                new Plan(
                    plan.codes(), List.of(Toy.decoder("other", () -> {})), Toy.FLIPS, settings),
            "codes and decoders",
                new Plan(
                    plan.codes(),
                    List.of(Toy.SIGNS, Toy.decoder("other", () -> {})),
                    Toy.FLIPS,
                    settings),
            "seed 1", Toy.plan(settings.withSeed(2)),
            "source zero", Toy.plan(settings.withSource(Experiment.Source.RANDOM)),
            "shard 1/1", Toy.plan(settings.withShard(new Shard(1, 2))));

    others.forEach((cause, other) -> Toy.assertRefused(cause, () -> other.resuming(saved)));
  }

  @Test
  void aCodeThatHasOnlyMovedCanBeResumed() {
    Plan plan = Toy.plan(StopRule.of(5, 100), 0.1);
    var moved =
        new Plan(
            List.of(Toy.CODE.withOrigin("elsewhere")), plan.decoders(), Toy.FLIPS, plan.settings());

    assertTrue(moved.resuming(Toy.run(plan, 1)).isFinished());
  }

  @Test
  void theTargetFerSkipsOnlyPointsWithLessNoise() {
    RunResult result =
        Toy.run(Toy.plan(StopRule.of(20, 100_000).withTargetFer(0.02), 0.1, 0.001, 0.0001, 0.2), 2);

    assertEquals(
        List.of(0.1, 0.001, 0.2),
        result.curves().getFirst().points().stream().map(Point::value).toList());
    assertTrue(result.isFinished());
  }

  @Test
  void theTimeLimitEndsEachPointAndIsNotGrantedAgainOnResuming() {
    Plan plan = Toy.plan(ENDLESS.withTimeLimit(Duration.ofMillis(50)), 0.01, 0.0);

    RunResult result = Toy.run(plan, 1);

    assertEquals(
        List.of(StopRule.Reason.TIME, StopRule.Reason.TIME),
        result.curves().getFirst().points().stream()
            .map(point -> plan.settings().reached(point).orElseThrow())
            .toList());
    assertEquals(Toy.tallies(result), Toy.tallies(Toy.resume(plan, result)));
  }

  @Test
  void aStopDoesNotWaitForADecoderThatHangs() {
    var entered = new AtomicBoolean();
    var gate = new Semaphore(0);
    var plan =
        new Plan(
            List.of(Toy.CODE),
            List.of(
                Toy.decoder(
                    "stuck",
                    () -> {
                      entered.set(true);
                      gate.acquireUninterruptibly();
                    })),
            Toy.FLIPS,
            Settings.of(List.of(0.1), ENDLESS));

    RunResult result = new Simulation(1).run(plan, entered::get);
    gate.release(Integer.MAX_VALUE);

    assertEquals(List.of(), Toy.tallies(result));
    assertFalse(result.isFinished());
  }

  @Test
  void aDecoderThatThrowsEndsTheRunAndTheFramesBeforeItAreReported() {
    var calls = new AtomicInteger();
    var plan =
        new Plan(
            List.of(Toy.CODE),
            List.of(
                Toy.decoder(
                    "broken",
                    () -> {
                      if (calls.incrementAndGet() > 1000) {
                        throw new ArithmeticException("broken");
                      }
                    })),
            Toy.FLIPS,
            Settings.of(List.of(0.1), ENDLESS));
    var latest = new AtomicReference<RunResult>();

    assertThrows(
        ArithmeticException.class, () -> new Simulation(1).run(plan, Progress.NONE, latest::set));

    long frames = Toy.tallies(latest.get()).getFirst().counts().frames();
    assertEquals(
        Toy.expected(Toy.plan(StopRule.of(StopRule.UNLIMITED, frames), 0.1)),
        Toy.tallies(latest.get()));
  }

  @Test
  void aCodeWithoutInformationBitsIsRefused() {
    Code full = Code.of(ParityCheckMatrix.of("10", "01"));

    Toy.assertRefused(
        "k = 0",
        () ->
            new Plan(
                List.of(full),
                List.of(Toy.SIGNS),
                Toy.FLIPS,
                Settings.of(List.of(0.1), StopRule.DEFAULT)));
  }

  @Test
  void aKeptFailureReplaysToTheSameClass() {
    Plan plan =
        Toy.plan(
            Settings.of(List.of(0.2), StopRule.of(30, 1000))
                .withKeepFailures(30)
                .withSource(Experiment.Source.RANDOM));
    RunResult result = Toy.stored(Toy.run(plan, 2));
    Curve curve = result.curves().getFirst();
    Catalog catalog = Catalog.of(Toy.SIGNS.service(), Toy.FLIPS.service());
    Experiment experiment = result.experiment(catalog, Toy.CODE, curve, 0.2);

    List<Failure> kept = curve.points().getFirst().failures();

    assertEquals(
        Toy.expected(plan).getFirst().failures(),
        kept.stream()
            .map(failure -> Replay.of(experiment, failure.frame()).failure().orElseThrow())
            .toList());
    assertEquals(
        Set.of(true, false),
        kept.stream().map(Failure::isWrongCodeword).collect(Collectors.toSet()));
    Toy.assertRefused(
        "the code at hand",
        () -> result.experiment(catalog, Code.of(ParityCheckMatrix.of("11111")), curve, 0.2));
  }
}
