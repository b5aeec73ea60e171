package org.tanbark.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tanbark.analysis.AnalysisRunner;
import org.tanbark.core.Progress;
import org.tanbark.core.analysis.Analysis;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.decoding.Channel;
import org.tanbark.core.decoding.Decoder;
import org.tanbark.core.service.Configured;

/** Small codes and runs that the tests share. */
final class Fixtures {
  static final Catalog CATALOG = Catalog.discover();
  static final String SPEC = "type1b:q=4";

  private Fixtures() {}

  /** A workspace with everything in the folder read. */
  static Workspace open(Path folder) throws IOException {
    Workspace workspace = Workspace.open(folder, CATALOG);
    workspace.refresh(Progress.NONE);
    return workspace;
  }

  static StoredCode only(Workspace workspace) {
    assertEquals(1, workspace.contents().codes().size(), workspace.contents().toString());
    return workspace.contents().codes().getFirst();
  }

  static void analyse(Workspace workspace, StoredCode code, String spec, Progress progress)
      throws IOException {
    Analyses.run(
        workspace,
        code.id(),
        List.of(CATALOG.configure(Analysis.class, spec)),
        new AnalysisRunner(1, Optional.empty()),
        progress);
  }

  static void simulate(Workspace workspace, StoredCode code, String points, Progress progress)
      throws IOException {
    var setup =
        new SimulationSetup(
            List.of(minSum()),
            CATALOG.configure(Channel.class, "awgn"),
            Map.of("points", points, "errors", "20", "time-limit", "0"));
    new Simulations(workspace, 1)
        .run(
            code.id(),
            setup.decoders(),
            setup.channel(),
            setup.settings(CATALOG, List.of(code.code()), Progress.NONE),
            progress);
  }

  static Configured<Decoder> minSum() {
    return CATALOG.configure(Decoder.class, "min-sum");
  }

  static String property(StoredCode code, String label) {
    Property found =
        Property.of(code).stream()
            .filter(property -> property.label().equals(label))
            .findAny()
            .orElseThrow();
    return found.value() + " " + found.standing().word();
  }
}
