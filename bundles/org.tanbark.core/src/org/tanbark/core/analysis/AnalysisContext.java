package org.tanbark.core.analysis;

import java.util.List;
import java.util.function.Consumer;
import org.tanbark.core.Progress;

/**
 * What an analysis runs with.
 *
 * @param progress carries the time limit and cancellation
 * @param threads how many threads it may keep busy
 * @param witnesses found by earlier analyses of this code; check one before relying on it
 * @param updates takes the finding so far whenever it improves, from any thread
 */
public record AnalysisContext(
    Progress progress, int threads, List<Witness> witnesses, Consumer<Finding> updates) {
  public AnalysisContext {
    witnesses = List.copyOf(witnesses);
  }

  /** All cores, no earlier witnesses and no listener. */
  public static AnalysisContext of(Progress progress) {
    return new AnalysisContext(
        progress, Runtime.getRuntime().availableProcessors(), List.of(), _ -> {});
  }
}
