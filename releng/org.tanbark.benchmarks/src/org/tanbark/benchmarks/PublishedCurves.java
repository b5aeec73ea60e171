package org.tanbark.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Compares frame error rates with AFF3CT's published error_rate_references, down to 1e-5. */
final class PublishedCurves {
  /** Sampling error alone takes one of the points past it in about one run of a hundred. */
  private static final double LARGEST_Z = 3.5;

  private record Point(double ebn0, long frames, long errors) {}

  private record Curve(String file, String decoder, List<Point> points) {}

  private static final List<Curve> CURVES =
      List.of(
          new Curve(
              "aff3ct__WIMAX_288_576.alist",
              "sum-product:iterations=100",
              List.of(
                  new Point(1.0, 287, 137),
                  new Point(1.5, 1_094, 127),
                  new Point(2.0, 6_282, 108),
                  new Point(2.5, 132_680, 101),
                  new Point(3.0, 2_479_917, 100))),
          new Curve(
              "aff3ct__WIMAX_288_576.alist",
              "min-sum:iterations=100,schedule=layered,scale=0.825",
              List.of(
                  new Point(1.0, 227, 107),
                  new Point(1.5, 762, 102),
                  new Point(2.0, 7_177, 101),
                  new Point(2.5, 157_202, 100),
                  new Point(3.0, 3_445_746, 100))),
          new Curve(
              "aff3ct__CCSDS_64_128.alist",
              "sum-product:iterations=50,schedule=layered",
              List.of(
                  new Point(1.5, 270, 150),
                  new Point(2.0, 399, 133),
                  new Point(2.5, 859, 121),
                  new Point(3.0, 2_137, 106),
                  new Point(3.5, 9_799, 101),
                  new Point(4.0, 65_735, 100),
                  new Point(4.5, 482_314, 100),
                  new Point(5.0, 5_648_655, 100))),
          new Curve(
              "aff3ct__10GBPS-ETHERNET_1723_2048.alist",
              "min-sum:iterations=30,scale=0.5",
              List.of(
                  new Point(3.25, 387, 128),
                  new Point(3.5, 1_594, 120),
                  new Point(3.75, 22_392, 100),
                  new Point(4.0, 607_016, 100))));

  private PublishedCurves() {}

  /** Prints every point, and tells whether all are met within sampling error. */
  static boolean check(Path corpus) throws IOException, InterruptedException {
    boolean met = true;
    for (Curve curve : CURVES) {
      System.out.printf(
          "%n%s, %s%n%6s %10s %10s %6s%n",
          curve.file(), curve.decoder(), "Eb/N0", "FER", "published", "z");
      String sweep =
          curve.points().stream()
              .map(point -> Double.toString(point.ebn0()))
              .collect(Collectors.joining(","));
      JsonNode measured =
          BuiltProduct.run(
                  List.of(
                      "simulate",
                      corpus.resolve(curve.file()).toString(),
                      "--decoder=" + curve.decoder(),
                      "--ebn0=" + sweep,
                      "--errors=100",
                      "--max-frames=3e7"))
              .requiredAt("/curves/0/points");
      for (int i = 0; i < curve.points().size(); i++) {
        met &= compare(measured.required(i), curve.points().get(i));
      }
    }
    return met;
  }

  /** The two-sample test of proportions, since the published figure is a sample too. */
  private static boolean compare(JsonNode measured, Point published) {
    double frames = measured.required("frames").asDouble();
    double errors = measured.required("frameErrors").asDouble();
    double expected = (double) published.errors() / published.frames();
    double pooled = (errors + published.errors()) / (frames + published.frames());
    double variance = pooled * (1 - pooled) * (1 / frames + 1.0 / published.frames());
    double z = (errors / frames - expected) / Math.sqrt(variance);
    boolean met = Math.abs(z) <= LARGEST_Z;
    System.out.printf(
        Locale.ROOT,
        "%6.2f %10.2e %10.2e %+6.1f%s%n",
        published.ebn0(),
        errors / frames,
        expected,
        z,
        met ? "" : "  MISSED");
    return met;
  }
}
