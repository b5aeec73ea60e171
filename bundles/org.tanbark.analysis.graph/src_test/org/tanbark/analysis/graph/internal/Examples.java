package org.tanbark.analysis.graph.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.tanbark.core.Progress;
import org.tanbark.core.analysis.Analysis;
import org.tanbark.core.analysis.AnalysisContext;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.service.Configured;

/** Matrices and runs that the tests share. */
final class Examples {
  static final Catalog CATALOG = Catalog.discover();

  private Examples() {}

  /**
   * Up to 12 columns at any density, so empty and repeated rows and columns occur. Every third
   * matrix is quasi-cyclic, and every other one is thinned to have no 4-cycle.
   */
  static ParityCheckMatrix small(long seed) {
    var random = new Random(seed);
    int lifting = random.nextInt(3) == 0 ? 2 + random.nextInt(3) : 1;
    boolean thinned = random.nextBoolean();
    int columns = lifting * (1 + random.nextInt(12 / lifting));
    int rows = lifting * (1 + random.nextInt((thinned ? 16 : 8) / lifting));
    int[][] ones = new int[rows][0];
    for (int tries = random.nextInt(1 + rows * columns / lifting); tries > 0; tries--) {
      int row = random.nextInt(rows);
      int column = random.nextInt(columns);
      int[][] more = ones.clone();
      for (int i = 0; i < lifting; i++) {
        int shifted = row - row % lifting + (row + i) % lifting;
        more[shifted] = Arrays.copyOf(ones[shifted], ones[shifted].length + 1);
        more[shifted][ones[shifted].length] = column - column % lifting + (column + i) % lifting;
      }
      if (!thinned || Code.of(ParityCheckMatrix.ofRows(columns, more)).girth().orElse(6) > 4) {
        ones = more;
      }
    }
    return ParityCheckMatrix.ofRows(columns, ones);
  }

  static Finding run(String analysis, Code code) {
    return run(analysis, code, Progress.NONE, 2);
  }

  static Finding run(String analysis, Code code, Progress progress, int threads) {
    Configured<Analysis> chosen = CATALOG.configure(Analysis.class, analysis);
    return chosen
        .service()
        .run(code, chosen.arguments(), new AnalysisContext(progress, threads, List.of(), _ -> {}));
  }

  /** The rows of a table; none if it is absent. */
  static List<List<Object>> rows(Finding finding, String key) {
    return finding.tables().stream()
        .filter(table -> table.key().equals(key))
        .flatMap(table -> table.rows().stream())
        .toList();
  }

  /** A handle that says to stop after it has been asked this many times. */
  static Progress stoppingAfter(int polls) {
    var asked = new AtomicInteger();
    return () -> asked.incrementAndGet() > polls;
  }
}
