package org.tanbark.core.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import org.tanbark.core.InvalidInputException;

/** Writes a file so that a reader, a crash or a full disk sees the old content or the new. */
public final class AtomicFile {
  /** Produces the bytes of a file. It may close the stream, and need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Replaces {@code target} with UTF-8 text. */
  public static void write(Path target, String text) throws IOException {
    write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Replaces {@code target}, or the file it links to. A device or a pipe is written in place. */
  public static void write(Path target, Content content) throws IOException {
    requireWritable(target);
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      writeStream(target, content);
      return;
    }
    Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    Path temporary = real.resolveSibling(".tanbark-" + UUID.randomUUID() + ".tmp");
    try {
      writeStream(temporary, content);
      try (var channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException("cannot write " + target + ": " + reason(e), e);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Refuses a target that cannot be written, so that a caller can ask before it does long work. */
  public static void requireWritable(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new InvalidInputException("cannot write " + target + ": it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException("cannot write " + target + ": there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(target) ? target : folder)) {
      throw new InvalidInputException("cannot write " + target + ": permission denied");
    }
  }

  /** The cause of a file error in plain words; the JDK's message is often only the path. */
  public static String reason(IOException e) {
    return switch (e) {
      case NoSuchFileException _ -> "no such file or folder";
      case AccessDeniedException _ -> "permission denied";
      case FileSystemException f when f.getReason() != null -> f.getReason();
      default -> Objects.requireNonNullElse(e.getMessage(), e.toString());
    };
  }

  private static void writeStream(Path file, Content content) throws IOException {
    try (var out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }
}
