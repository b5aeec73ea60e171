package org.tanbark.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the built product as a user does: a process with arguments, streams and an exit code. */
record Product(List<String> command, Path folder, Map<String, String> environment) {
  static final Path ROOT = Path.of(System.getProperty("tanbark.root"));

  /** What a finished run left. */
  record Result(int exit, String out, String err) {
    /** Standard output as JSON, from a run that must have succeeded. */
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(ok().out);
    }

    Result ok() {
      assertEquals(0, exit, err);
      return this;
    }
  }

  /** The headless product, or the command in the property tanbark.command, working in a folder. */
  static Product in(Path folder) {
    String command = System.getProperty("tanbark.command");
    return new Product(
        command == null ? List.of(script("headless").toString()) : List.of(command.split(" ")),
        folder,
        Map.of());
  }

  /** The start script of the "headless" or "desktop" product. */
  static Path script(String product) {
    return ROOT.resolve(
        "releng/org.tanbark.products/target/products/tanbark-"
            + product
            + "/linux/gtk/x86_64/tanbark");
  }

  Product startedBy(Path script) {
    return new Product(List.of(script.toString()), folder, environment);
  }

  Product with(String variable, String value) {
    var more = new HashMap<>(environment);
    more.put(variable, value);
    return new Product(command, folder, more);
  }

  /** A process not yet started, for a test that signals it or reads it as it goes. */
  ProcessBuilder builder(String... arguments) {
    var builder =
        new ProcessBuilder(Stream.concat(command.stream(), Stream.of(arguments)).toList())
            .directory(folder.toFile());
    builder.environment().put("TANBARK_DROPINS", folder.resolve("dropins").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    return builder;
  }

  Result run(String... arguments) throws IOException, InterruptedException {
    return feed("", arguments);
  }

  /** Runs with this text on standard input. */
  Result feed(String input, String... arguments) throws IOException, InterruptedException {
    Path out = Files.createTempFile("tanbark-test", ".out");
    Path err = Files.createTempFile("tanbark-test", ".err");
    Process process =
        builder(arguments).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(StandardCharsets.UTF_8));
      }
      assertTrue(process.waitFor(15, TimeUnit.MINUTES), "still running: " + List.of(arguments));
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
