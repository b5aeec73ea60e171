package org.tanbark.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.ParityCheckMatrix;

class TannerLayoutTest {
  private final Catalog catalog = Catalog.discover();

  @Test
  void eachOfTheTwentyFourLeavesOfTypeOneAHasTwoClosingEdges() {
    TannerLayout layout = TannerLayout.layered(catalog.construct("type1a:g=10")).orElseThrow();
    assertEquals(2 * 46, layout.nodes().size());
    assertEquals(3 * 46, layout.edges().size());
    assertEquals(48, closing(layout));
  }

  @Test
  void theFanoPlaneUnrollsToATreeUntilItsGirthCloses() {
    ParityCheckMatrix fano = catalog.construct("pg:q=2").matrix();
    TannerLayout shallow = TannerLayout.unrolled(fano, false, 3, 2, 100);
    assertEquals(1 + 3 + 6, shallow.nodes().size());
    assertEquals(0, closing(shallow));
    assertEquals(21 - 13, closing(TannerLayout.unrolled(fano, true, 0, 3, 100)));
    assertEquals(5, TannerLayout.unrolled(fano, true, 0, 3, 5).nodes().size());
  }

  @Test
  void aHintThatDoesNotFitIsIgnored() {
    var wrong = new Hint.TreeLayers(List.of(new Hint.Layer("L0", true, List.of(0, 1, 2))), 0);
    Code code = Code.of(ParityCheckMatrix.of("11")).withHints(List.of(wrong));
    assertTrue(TannerLayout.layered(code).isEmpty());
  }

  private static long closing(TannerLayout layout) {
    return layout.edges().stream().filter(TannerLayout.Edge::closing).count();
  }
}
