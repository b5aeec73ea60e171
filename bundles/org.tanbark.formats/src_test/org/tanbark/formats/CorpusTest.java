package org.tanbark.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tanbark.formats.Fixtures.FILES;
import static org.tanbark.formats.Fixtures.assertAsksFor;
import static org.tanbark.formats.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tanbark.core.code.Code;

/** Published files, from the folder in TANBARK_CORPUS, against the figures in its expected.tsv. */
class CorpusTest {
  private static final Pattern LIFTING = Pattern.compile("Z=(\\d+)");

  @TestFactory
  Stream<DynamicTest> everyPublishedFileHasItsKnownFigures() throws IOException {
    String corpus = System.getenv("TANBARK_CORPUS");
    assumeTrue(corpus != null && !corpus.isEmpty(), "TANBARK_CORPUS is not set");
    List<String> lines = Files.readAllLines(Path.of(corpus, "expected.tsv"));
    List<String> keys = List.of(lines.getFirst().split("\t"));
    return lines.stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            cells ->
                DynamicTest.dynamicTest(
                    cells[0],
                    () -> check(Path.of(corpus, cells[0]), key -> cells[keys.indexOf(key)])));
  }

  private static void check(Path file, UnaryOperator<String> expected) {
    if (expected.apply("expect").startsWith("refuse")) {
      assertRefused("GF(", () -> FILES.read(file, Map.of()));
      return;
    }
    Map<String, String> options = Map.of();
    var lifting = LIFTING.matcher(expected.apply("quirk"));
    if (lifting.find()) {
      assertAsksFor("lifting", () -> FILES.read(file, Map.of()));
      options = Map.of("lifting", lifting.group(1));
    } else if (expected.apply("quirk").contains("TRUNCATED")) {
      assertRefused(", line ", () -> FILES.read(file, Map.of()));
      options = Map.of("incomplete", "true");
    }
    Code code = FILES.read(file, options);
    assertEquals(
        Stream.of("n", "m", "k", "edges", "girth").map(expected).toList(),
        Stream.of(
                code.length(),
                code.matrix().rows(),
                code.dimension(),
                code.matrix().edges(),
                code.girth().isPresent() ? code.girth().getAsInt() : "inf")
            .map(String::valueOf)
            .toList());
    assertEquals(
        expected.apply("quirk").matches(".*puncture (line|list).*"), code.punctured().length > 0);
  }
}
