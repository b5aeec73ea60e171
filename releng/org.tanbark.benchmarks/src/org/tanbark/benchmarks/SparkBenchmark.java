package org.tanbark.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * Compares Spark with the product on the same cores and frames, and estimates the cost of a point
 * at FER 1e-10. Its one argument is the length of each run, 70s by default.
 */
public final class SparkBenchmark {
  private static final List<String> RUN =
      List.of(
          "pg:q=16",
          "--decoder",
          "min-sum:schedule=layered,precision=int8,offset=0.5",
          "--ebn0",
          "6",
          "--errors",
          "none");

  /** 100 errors at FER 1e-10. */
  private static final double DEEP_FRAMES = 1e12;

  private record Measured(JsonNode point, double processSeconds) {
    double framesPerSecond() {
      return point.path("frames").asDouble() / point.path("seconds").asDouble();
    }

    List<Long> counts() {
      return Stream.of("frames", "frameErrors", "bitErrors", "iterations")
          .map(key -> point.path(key).asLong())
          .toList();
    }
  }

  private SparkBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    // Builds the jar if need be, outside the clock.
    spark(List.of("pg:q=2", "--ebn0", "0"));
    Measured local =
        measure(
            () ->
                BuiltProduct.run(
                    words(
                        List.of("simulate"),
                        "--time-limit",
                        arguments.length > 0 ? arguments[0] : "70s")));
    Measured spark =
        measure(
            () -> spark(words(List.of(), "--max-frames", local.point().path("frames").asText())));
    if (!local.counts().equals(spark.counts())) {
      throw new IllegalStateException(
          "the counts differ: " + local.counts() + " and " + spark.counts());
    }
    int cores = Runtime.getRuntime().availableProcessors();
    System.out.printf(
        Locale.ROOT,
        "%s on %d cores: %d frames, the same counts in both runs%n",
        String.join(" ", RUN),
        cores,
        local.point().path("frames").asLong());
    print("local", local);
    print("Spark", spark);
    System.out.printf(
        Locale.ROOT,
        "Spark / local throughput: %.3f; with the start of each process: %.3f%n",
        spark.framesPerSecond() / local.framesPerSecond(),
        local.processSeconds() / spark.processSeconds());
    System.out.printf(
        Locale.ROOT,
        "estimate for 1e12 frames on Spark: %.0f core-hours%n",
        DEEP_FRAMES / spark.framesPerSecond() * cores / 3600);
  }

  private static void print(String name, Measured run) {
    System.out.printf(
        Locale.ROOT,
        "%s  %.3f million frames/s; the point took %.1f s, the process %.1f s%n",
        name,
        run.framesPerSecond() / 1e6,
        run.point().path("seconds").asDouble(),
        run.processSeconds());
  }

  private static List<String> words(List<String> command, String option, String value) {
    return Stream.of(command, RUN, List.of(option, value)).flatMap(List::stream).toList();
  }

  private static Measured measure(Callable<JsonNode> run) throws Exception {
    long start = System.nanoTime();
    JsonNode point = run.call().at("/curves/0/points/0");
    return new Measured(point, (System.nanoTime() - start) / 1e9);
  }

  private static JsonNode spark(List<String> arguments) throws Exception {
    // This class lies in releng/org.tanbark.benchmarks/target/classes.
    Path script =
        Path.of(SparkBenchmark.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .resolve("../../../spark-local")
            .normalize();
    List<String> command =
        Stream.of(List.of(script.toString(), "--json"), arguments).flatMap(List::stream).toList();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    byte[] output = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      throw new IOException(script + " exited with " + process.exitValue());
    }
    return new ObjectMapper().readTree(output);
  }
}
