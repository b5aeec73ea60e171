package org.tanbark.analysis;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.Progress;
import org.tanbark.core.analysis.Analysis;
import org.tanbark.core.analysis.AnalysisContext;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.Code;
import org.tanbark.core.service.Configured;

/**
 * Runs analyses one after another. Each sees the witnesses of those before it, and every witness is
 * checked against the matrix before it is handed on.
 *
 * @param threads how many threads an analysis may keep busy
 * @param timeLimit for the whole run: each analysis gets an equal share of what is left
 */
public record AnalysisRunner(int threads, Optional<Duration> timeLimit) {
  public AnalysisRunner {
    if (threads < 1) {
      throw new InvalidInputException(
          "the number of threads must be at least 1, but is " + threads);
    }
  }

  /** All cores, for as long as it takes. */
  public static AnalysisRunner unlimited() {
    return new AnalysisRunner(Runtime.getRuntime().availableProcessors(), Optional.empty());
  }

  /** All cores, within a time limit. */
  public static AnalysisRunner within(Duration limit) {
    return new AnalysisRunner(Runtime.getRuntime().availableProcessors(), Optional.of(limit));
  }

  /** Analyses a code from scratch. */
  public AnalysisResult run(Code code, List<Configured<Analysis>> analyses, Progress progress) {
    return run(AnalysisResult.of(code), analyses, progress, _ -> {});
  }

  /**
   * Adds to what is known. When told to stop, each analysis still reports what it knows at once.
   *
   * @param updates takes the whole result so far whenever it improves, from any thread
   */
  public AnalysisResult run(
      AnalysisResult known,
      List<Configured<Analysis>> analyses,
      Progress progress,
      Consumer<AnalysisResult> updates) {
    var ids = new HashSet<String>();
    for (Configured<Analysis> analysis : analyses) {
      if (!ids.add(analysis.service().id())) {
        throw new InvalidInputException(
            "the analysis " + analysis.service().id() + " is given twice");
      }
    }
    long start = System.nanoTime();
    AnalysisResult result = known;
    for (int i = 0; i < analyses.size(); i++) {
      int left = analyses.size() - i;
      Optional<Duration> share =
          timeLimit
              .map(limit -> limit.minusNanos(System.nanoTime() - start).dividedBy(left))
              .map(time -> time.isNegative() ? Duration.ZERO : time);
      result = runOne(result, analyses.get(i), share, progress, updates);
      updates.accept(result);
    }
    return result;
  }

  private AnalysisResult runOne(
      AnalysisResult known,
      Configured<Analysis> analysis,
      Optional<Duration> share,
      Progress progress,
      Consumer<AnalysisResult> updates) {
    long start = System.nanoTime();
    Function<Finding, AnalysisResult> including =
        finding ->
            known.with(
                new AnalysisResult.Entry(
                    analysis.spec(),
                    finding,
                    Math.round((System.nanoTime() - start) / 1e6) / 1e3,
                    share));
    var context =
        new AnalysisContext(
            share.map(progress::limitedTo).orElse(progress),
            threads,
            known.witnesses(),
            partial -> updates.accept(including.apply(partial.withComplete(false))));
    Finding finding = analysis.service().run(known.code(), analysis.arguments(), context);
    for (Witness witness : finding.witnesses()) {
      Witnesses.fault(known.code().matrix(), witness)
          .ifPresent(
              fault -> {
                throw new IllegalStateException(
                    "the analysis " + analysis.service().id() + " gave a false witness: " + fault);
              });
    }
    return including.apply(finding);
  }
}
