package org.tanbark.analysis.pseudoweight.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tanbark.core.Progress;

/** Runs numbered tasks on several threads, and interrupts their linear programs on a stop. */
final class Crew {
  private static final long POLL_MILLIS = 20;

  private final int threads;
  private final Progress progress;

  Crew(int threads, Progress progress) {
    this.threads = Math.max(1, threads);
    this.progress = progress;
  }

  /** Runs the tasks from 0 to {@code count - 1}, or as many as come before the stop. */
  void run(int count, IntConsumer task) {
    var next = new AtomicInteger();
    var failure = new AtomicReference<@Nullable Throwable>();
    Runnable shift =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            if (progress.shouldStop() || failure.get() != null) {
              return;
            }
            task.accept(i);
          }
        };
    Thread.Builder builder =
        Thread.ofPlatform()
            .name("pseudoweight")
            .daemon()
            .uncaughtExceptionHandler((_, cause) -> failure.compareAndSet(null, cause));
    List<Thread> started =
        IntStream.range(0, Math.min(threads, count)).mapToObj(_ -> builder.start(shift)).toList();
    boolean interrupted = false;
    for (Thread thread : started) {
      while (thread.isAlive()) {
        if (interrupted || progress.shouldStop() || failure.get() != null) {
          next.set(count);
          started.forEach(Thread::interrupt);
        }
        try {
          thread.join(POLL_MILLIS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    switch (failure.get()) {
      case null -> {}
      case Error error -> throw error;
      case Throwable other -> throw new IllegalStateException("a search failed: " + other, other);
    }
  }
}
