package org.tanbark.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Watches the peak resident memory of the processes that this one starts, where Linux tells it. */
final class PeakMemory implements AutoCloseable {
  private static final Duration INTERVAL = Duration.ofMillis(200);

  private final AtomicLong kibibytes = new AtomicLong();
  private final Thread watcher = Thread.ofPlatform().daemon().start(this::watch);

  /** The most that any one process has held, or 0 if that is not known. */
  long bytes() {
    return kibibytes.get() * 1024;
  }

  private void watch() {
    while (!Thread.currentThread().isInterrupted()) {
      ProcessHandle.current()
          .descendants()
          .forEach(child -> kibibytes.accumulateAndGet(peakOf(child), Math::max));
      LockSupport.parkNanos(INTERVAL.toNanos());
    }
  }

  private static long peakOf(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException _) {
      // The process has just ended, or this system has no /proc.
      return 0;
    }
  }

  @Override
  public void close() {
    watcher.interrupt();
  }
}
