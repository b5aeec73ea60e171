package org.tanbark.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void infoPrintsOneJsonDocumentAndNothingElse() throws Exception {
    var result = Product.in(folder).run("info", "type2:q=16", "--json");
    JsonNode info = result.json();
    assertEquals(
        List.of(1, 273, 273, 191, 4641, 6, 18),
        Stream.of("formatVersion", "n", "m", "k", "edges", "girth", "treeBound")
            .map(key -> info.path(key).asInt())
            .toList());
    assertEquals("", result.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "info type2:q=6|5 and 7",
        "info type2:q=4,layer=4|did you mean 'layers'?",
        "info pg:q=4096|limit",
        "simulate eg:q=3 --ebn0 3|k = 0",
        "analyze pg:q=2 --time-limit soon|not a positive time",
        "infos pg:q=2|did you mean 'info'?",
        "info pg:q=2 -data x|unknown option '-data'"
      })
  void badInputGetsExitTwoAndItsCause(String command, String cause) throws Exception {
    var result = Product.in(folder).run(command.split(" "));
    assertEquals(2, result.exit(), result.err());
    assertEquals("", result.out());
    List<String> errors = result.err().lines().filter(line -> !line.startsWith("note: ")).toList();
    assertEquals(1, errors.size(), result.err());
    assertTrue(errors.getFirst().contains(cause), result.err());
  }

  @Test
  void aSavedAnalysisVerifiesUntilItIsEdited() throws Exception {
    var product = Product.in(folder);
    JsonNode result =
        product
            .run(
                "analyze",
                "type1b:q=4",
                "--analysis",
                "distance,stopping,pseudoweight,cycles,trapping",
                "-o",
                "a.json",
                "--json")
            .json();
    assertEquals(12, result.at("/distance/multiplicity").asInt());
    assertEquals("equal", result.at("/verdict/outcome").asText());
    assertEquals(17, result.at("/pseudoweight/witness").size());
    product.run("verify", "a.json", "--code", "type1b:q=4").ok();

    Path file = folder.resolve("a.json");
    var saved = (ObjectNode) new ObjectMapper().readTree(file.toFile());
    saved.withArray("/distance/witness").remove(0);
    Files.writeString(file, saved.toString());
    var verdict = product.run("verify", "a.json");
    assertEquals(1, verdict.exit());
    assertTrue(verdict.out().contains("false witness"), verdict.out());
  }

  @Test
  void theReferencePagesAreCurrent() throws Exception {
    Product.in(folder).run("reference", "-o", ".").ok();
    for (String page : List.of("commands.md", "services.md")) {
      assertEquals(
          Files.readString(folder.resolve(page)),
          Files.readString(Product.ROOT.resolve("docs/reference").resolve(page)),
          "run ./tanbark reference -o docs/reference");
    }
  }

  @Test
  void bashCompletesACommand() throws Exception {
    Files.writeString(
        folder.resolve("completion"), Product.in(folder).run("completion").ok().out());
    String script =
        "source completion; COMP_WORDS=(tanbark sim); COMP_CWORD=1; COMP_LINE='tanbark sim'; _complete_tanbark; echo $COMPREPLY";
    assertEquals(
        "simulate\n", Product.in(folder).startedBy(Path.of("bash")).run("-c", script).ok().out());
  }
}
