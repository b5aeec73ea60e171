package org.tanbark.analysis.graph.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tanbark.core.analysis.AnalysisContext;
import org.tanbark.core.code.Code;
import org.tanbark.core.symmetry.Symmetry;

/** Shares numbered tasks among threads, and remembers whether any work was given up. */
final class Workers {
  /** With no more orbits than this, looking for further symmetry costs more than it can save. */
  private static final int FEW_ORBITS = 4;

  private static final int REPORTS = 100;

  private final AnalysisContext context;
  private volatile boolean stopped;

  Workers(AnalysisContext context) {
    this.context = context;
  }

  /** The symmetry that lets one variable of each orbit stand for the others. */
  Symmetry symmetryOf(Code code) {
    Symmetry evident = Symmetry.of(code);
    return evident.orbitCount() <= FEW_ORBITS ? evident : Symmetry.search(code, context.progress());
  }

  /**
   * Whether to give up. Ask only with work still to do, since a yes marks the result as partial.
   */
  boolean shouldStop() {
    if (!stopped && context.progress().shouldStop()) {
      stopped = true;
    }
    return stopped;
  }

  /** Whether any work was given up. */
  boolean gaveUp() {
    return stopped;
  }

  /**
   * Runs tasks 0 to {@code tasks - 1}. Each thread has a worker of its own, which gets its tasks in
   * ascending order.
   *
   * @return the workers, with what they gathered
   */
  <W extends IntConsumer> List<W> run(String status, int tasks, Supplier<W> newWorker) {
    if (tasks == 0 || shouldStop()) {
      return List.of();
    }
    var next = new AtomicInteger();
    Supplier<W> work =
        () -> {
          W worker = newWorker.get();
          for (int task = next.getAndIncrement();
              task < tasks && !shouldStop();
              task = next.getAndIncrement()) {
            if (task % Math.ceilDiv(tasks, REPORTS) == 0) {
              context.progress().report(status, OptionalDouble.of((double) task / tasks));
            }
            worker.accept(task);
          }
          return worker;
        };
    int threads = Math.min(context.threads(), tasks);
    try (var pool = Executors.newFixedThreadPool(threads)) {
      List<CompletableFuture<W>> running =
          Stream.generate(() -> CompletableFuture.supplyAsync(work, pool)).limit(threads).toList();
      return running.stream().map(CompletableFuture::join).toList();
    }
  }
}
