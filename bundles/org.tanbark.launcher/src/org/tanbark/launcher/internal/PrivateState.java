package org.tanbark.launcher.internal;

import java.io.File;
import java.io.IOException;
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
    deleteOnExit(folder.toFile());
  }

  private static void deleteOnExit(File file) {
    file.deleteOnExit();
    Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(PrivateState::deleteOnExit);
  }
}
