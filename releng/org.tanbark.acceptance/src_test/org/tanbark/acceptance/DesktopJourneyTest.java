package org.tanbark.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One researcher's session in the built workbench, checked through the files that it leaves. */
class DesktopJourneyTest {
  private static final String IDLE = "seventeen - Tanbark";
  private static final String BUSY = IDLE + " \\(1 running\\)";

  @TempDir Path folder;

  private Process windowManager;

  @BeforeEach
  void prepareTheDisplay() throws IOException {
    Desktop.requireDisplay();
    windowManager = Desktop.manageWindows();
  }

  @AfterEach
  void endTheWindowManager() {
    if (windowManager != null) {
      windowManager.destroy();
    }
  }

  private Path stored(String file) {
    return folder.resolve("workspace/seventeen").resolve(file);
  }

  private JsonNode points() throws IOException {
    return Files.exists(stored("run.json"))
        ? new ObjectMapper().readTree(stored("run.json").toFile()).at("/curves/0/points")
        : MissingNode.getInstance();
  }

  /** The frames of the last point, which is too clean ever to reach its errors. */
  private long endlessFrames() throws IOException {
    return points().path(2).path("frames").asLong();
  }

  @Test
  void aCodeIsBuiltAnalysedSimulatedExportedAndFoundAgain() throws Exception {

    Product product =
        Product.in(folder)
            .startedBy(Product.script("desktop"))
            .with("TANBARK_WORKSPACE", folder.resolve("workspace").toString());
    try (var desktop = new Desktop(product)) {
      desktop.window("Tanbark").answer("ctrl+n", "New Code", "type1b:q=4", "seventeen");
      analyse(desktop, product);
      simulateAndCancel(desktop);
      export(desktop, product);
      assertEquals(0, desktop.window(IDLE).quit());
    }
    long cancelledAt = endlessFrames();
    try (var desktop = new Desktop(product)) {
      desktop.window(IDLE).press("F3").window("seventeen, codeword of weight 6 - Tanbark");
      assertEquals(cancelledAt, endlessFrames(), "a cancelled run must wait to be resumed");
      desktop.press("F8").until("the run grows", () -> endlessFrames() > cancelledAt);
    }
    long killedAt = endlessFrames();
    try (var desktop = new Desktop(product, "pg.alist")) {
      desktop
          .window("pg - Tanbark \\(1 running\\)")
          .until("the killed run carries on by itself", () -> endlessFrames() > killedAt);
      assertEquals(0, desktop.quit());
    }
  }

  private void analyse(Desktop desktop, Product product) throws Exception {
    desktop.window(IDLE).answer("ctrl+r", "Analyse seventeen", "distance");
    desktop.until("the analysis is saved", () -> Files.exists(stored("analysis.json")));
    desktop
        .window(IDLE)
        .press("ctrl+3")
        .press("F3")
        .window("seventeen, codeword of weight 6 - Tanbark");
    product.run("verify", stored("analysis.json").toString()).ok();
    desktop
        .press("ctrl+shift+c")
        .until("the command is copied", () -> Desktop.clipboard().startsWith("tanbark analyze"));
    JsonNode distance =
        product
            .run((Desktop.clipboard().substring("tanbark ".length()) + " --json").split(" "))
            .json()
            .path("distance");
    assertEquals(
        List.of(6, 6, 12),
        Stream.of("lower", "upper", "multiplicity")
            .map(key -> distance.path(key).asInt())
            .toList());
    desktop
        .press("ctrl+2")
        .press("F3")
        .window("seventeen, cycle of length 6 - Tanbark")
        .press("F3");
  }

  private void simulateAndCancel(Desktop desktop) throws Exception {
    desktop.window(IDLE).answer("ctrl+shift+r", "Simulate seventeen", "1,3,30", "100", "1e15", "0");
    desktop.window(BUSY).until("the last point has begun", () -> endlessFrames() > 0);
    desktop.press("ctrl+period").window(IDLE);
  }

  private void export(Desktop desktop, Product product) throws Exception {
    desktop.window(IDLE).answer("ctrl+e", "Export Matrix", "mine.mtx");
    desktop.until("the matrix is written", () -> Files.exists(folder.resolve("mine.mtx")));
    assertEquals(
        product.run("info", "type1b:q=4", "--json").json().get("sha256"),
        product.run("info", "mine.mtx", "--json").json().get("sha256"));

    desktop.window(IDLE).answer("ctrl+shift+e", "Export Figure", "mine.svg");
    desktop.until("the figure is written", () -> Files.exists(folder.resolve("mine.svg")));
    product.run("plot", stored("run.json").toString(), "--rates", "ber", "-o", "headless.svg").ok();
    assertEquals(
        Files.readString(folder.resolve("headless.svg")),
        Files.readString(folder.resolve("mine.svg")));

    JsonNode headless =
        product
            .run("simulate", "type1b:q=4", "--ebn0", "1,3", "--errors", "100", "--json")
            .json()
            .at("/curves/0/points");
    for (int point = 0; point < 2; point++) {
      for (String count : List.of("frames", "frameErrors", "bitErrors")) {
        assertEquals(headless.get(point).get(count), points().get(point).get(count));
      }
    }
    product.run("construct", "pg:q=4", "-o", "pg.alist").ok();
  }
}
