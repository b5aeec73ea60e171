package org.tanbark.report;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.tanbark.analysis.AnalysisFile;
import org.tanbark.analysis.AnalysisResult;
import org.tanbark.analysis.AnalysisRunner;
import org.tanbark.analysis.Verdict;
import org.tanbark.core.Progress;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.decoding.Decoder;
import org.tanbark.core.decoding.Experiment;
import org.tanbark.core.service.Configured;
import org.tanbark.report.internal.page.Pair;
import org.tanbark.simulation.Plan;
import org.tanbark.simulation.RunFile;
import org.tanbark.simulation.RunResult;
import org.tanbark.simulation.Settings;
import org.tanbark.simulation.Shard;
import org.tanbark.simulation.Simulation;
import org.tanbark.simulation.StopRule;

/**
 * The main job: a code's analysis, and its error rates beside those of a random code.
 *
 * @param baseline absent if the rate leaves no room for a random code
 */
public record Study(AnalysisResult analysis, Optional<Baseline> baseline, RunResult run) {
  /** Frames times edges for one point, which is a few seconds of vector decoding. */
  private static final double WORK = 3e10;

  private static final Duration POINT_LIMIT = Duration.ofSeconds(6);

  /**
   * How a study is run.
   *
   * @param points Eb/N0 in dB; empty to let a pilot run choose
   * @param maxFrames for each point; empty to fit the study into a minute
   * @param readOptions what the code was read with, for the record
   */
  public record Options(
      Configured<Decoder> decoder,
      List<Double> points,
      long errors,
      OptionalLong maxFrames,
      long seed,
      AnalysisRunner analyses,
      Map<String, String> readOptions) {}

  /** Runs a study, or as much of it as there is time for before it is told to stop. */
  public static Study run(Catalog catalog, Code code, Options options, Progress progress) {
    // Whatever is refused is refused before the long work.
    Plan alone =
        plan(
            catalog,
            List.of(code),
            options.points().isEmpty() ? List.of(0.0) : options.points(),
            options);
    alone.decoders().forEach(decoder -> decoder.service().prepare(code, decoder.arguments()));

    AnalysisResult analysis =
        options.analyses().run(code, StudyDefaults.analyses(catalog), progress);
    progress.report("building a random code, and choosing the range of Eb/N0");
    Optional<Baseline> baseline = Baseline.of(catalog, code);
    List<Code> codes =
        Stream.concat(Stream.of(code), baseline.stream().map(Baseline::code)).toList();
    List<Double> points =
        options.points().isEmpty()
            ? EbN0Range.choose(catalog, codes, options.decoder(), progress).points()
            : options.points();
    return new Study(
        analysis,
        baseline,
        new Simulation(options.analyses().threads())
            .run(plan(catalog, codes, points, options), progress));
  }

  private static Plan plan(
      Catalog catalog, List<Code> codes, List<Double> points, Options options) {
    long frames =
        options
            .maxFrames()
            .orElse(
                Math.clamp(
                    (long) (WORK / (1 + codes.getFirst().matrix().edges())), 256, 10_000_000));
    // After a point that runs out of frames before it has its errors, the next would have too few.
    OptionalDouble target =
        options.points().isEmpty()
            ? OptionalDouble.of(Math.min(0.1, (double) options.errors() / frames))
            : OptionalDouble.empty();
    var stop =
        new StopRule(
            options.errors(),
            frames,
            options.maxFrames().isPresent() ? Optional.empty() : Optional.of(POINT_LIMIT),
            target);
    return new Plan(
        codes,
        List.of(options.decoder()),
        StudyDefaults.channel(catalog),
        new Settings(
            points,
            stop,
            Experiment.Source.ZERO,
            options.seed(),
            0,
            Shard.WHOLE,
            options.readOptions()));
  }

  public Verdict verdict() {
    return Verdict.of(analysis).orElseThrow();
  }

  public ErrorRateFigure figure() {
    return ErrorRateFigure.of(run.axis(), Pair.series(run));
  }

  /** How the code fares against the random one, in one line. */
  public String comparison() {
    return baseline.isEmpty()
        ? "no random code has this length and rate"
        : Pair.compare(run).text();
  }

  /** The results, in a form that {@code plot} and {@code verify} read. */
  public ObjectNode toJson() {
    ObjectNode root =
        JsonNodeFactory.instance.objectNode().put("formatVersion", 1).put("kind", "study");
    root.put("verdict", verdict().describe())
        .put("comparison", comparison())
        .put("baseline", baseline.map(Baseline::describe).orElse(null));
    root.set("analysis", AnalysisFile.toJson(analysis));
    return root.set("simulation", RunFile.toJson(run));
  }
}
