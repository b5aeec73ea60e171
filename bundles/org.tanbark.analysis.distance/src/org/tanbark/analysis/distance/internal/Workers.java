package org.tanbark.analysis.distance.internal;

import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tanbark.core.Progress;

/**
 * Shares out a search tree without a queue. Every thread walks the same top of the tree in the same
 * order, and goes down only into the subtrees that it is first to claim.
 */
final class Workers {
  /** A set may have a million members, and each takes a few frames of the stack. */
  private static final long STACK_PER_LEVEL = 1 << 10;

  private static final long BASE_STACK = 2 << 20;

  /** About a quarter of a millisecond between looks at the progress handle. */
  private static final long WORK_PER_POLL = 1 << 18;

  private final Progress progress;
  private final AtomicLong nextTask = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean stopped;

  private Workers(Progress progress) {
    this.progress = progress;
  }

  /** One thread's view of the shared work. */
  final class Shift {
    private long passed;
    private long claimed = -1;
    private long work;
    private long nextPoll;

    /** Whether the next subtree in the common order is this thread's. */
    boolean claim() {
      if (claimed < passed) {
        claimed = nextTask.getAndIncrement();
      }
      return claimed == passed++;
    }

    /** Adds to the work done, in steps of about a nanosecond, and says whether to give up. */
    boolean isStoppedAfter(long steps) {
      work += steps;
      if (work >= nextPoll) {
        nextPoll = work + WORK_PER_POLL;
        if (progress.shouldStop()) {
          stopped = true;
        }
      }
      return stopped;
    }

    boolean isStopped() {
      return stopped;
    }

    long work() {
      return work;
    }
  }

  /** Runs a walk of this depth once in each of some new threads; false if it was stopped. */
  static boolean run(int threads, int depth, Progress progress, Consumer<Shift> body) {
    var workers = new Workers(progress);
    var started = new ArrayList<Thread>();
    for (int i = 0; i < threads; i++) {
      started.add(
          Thread.ofPlatform()
              .name("distance")
              .daemon()
              .stackSize(BASE_STACK + depth * STACK_PER_LEVEL)
              .uncaughtExceptionHandler(workers::fail)
              .start(() -> body.accept(workers.new Shift())));
    }
    started.forEach(workers::await);
    return switch (workers.failure.get()) {
      case null -> !workers.stopped;
      case Error error -> throw error;
      case Throwable other -> throw new IllegalStateException("a search failed: " + other, other);
    };
  }

  /** Runs the body in this thread, for work too small to share. */
  static boolean runHere(Progress progress, Consumer<Shift> body) {
    var workers = new Workers(progress);
    body.accept(workers.new Shift());
    return !workers.stopped;
  }

  private void fail(Thread thread, Throwable cause) {
    failure.compareAndSet(null, cause);
    stopped = true;
  }

  private void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        stopped = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
