package org.tanbark.launcher.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The framework's storage for one run; runs that share theirs lose drop-ins in a race. It is
 * deleted after the shutdown hooks, one of which may still be saving a simulation.
 */
final class PrivateState {
  private final Path folder = Files.createTempDirectory("tanbark-state-");
  private final CountDownLatch stopped = new CountDownLatch(1);

  PrivateState() throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::cleanUp));
  }

  Path folder() {
    return folder;
  }

  /** Equinox puts paths into URLs unescaped, so it reaches one with %, # or the like by a link. */
  Path plainPathTo(Path target) throws IOException {
    return target.toString().matches("[^%#?,;!]*")
        ? target
        : Files.createSymbolicLink(folder.resolve("product"), target);
  }

  void frameworkStopped() {
    stopped.countDown();
  }

  private void cleanUp() {
    try {
      // After a signal, Equinox's own hook is writing here for a moment.
      boolean _ = stopped.await(500, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.forEach(file -> file.toFile().deleteOnExit());
    } catch (IOException | UncheckedIOException e) {
      System.err.println("note: could not remove " + folder);
    }
  }
}
