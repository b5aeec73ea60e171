package org.tanbark.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.report.TannerLayout;

class GraphLayoutsTest {
  @Test
  void aHyperovalIsSixPointsOnFifteenLinesEachInAPlaceOfItsOwn() {
    Code plane = Fixtures.CATALOG.construct("pg:q=4");
    List<Integer> oval = plane.hints(Hint.LightWord.class).getFirst().positions();
    TannerLayout layout = GraphLayouts.ring(plane.matrix(), new Witness.Codeword(oval));
    assertEquals(
        6 + 15,
        layout.nodes().stream()
            .map(node -> List.of(Math.round(node.x() * 30), Math.round(node.y() * 30)))
            .distinct()
            .count());
    assertEquals(6 * 5, layout.edges().size());
    assertTrue(
        layout.edges().stream()
            .allMatch(
                edge ->
                    plane
                        .matrix()
                        .get(
                            layout.nodes().get(edge.to()).index(),
                            layout.nodes().get(edge.from()).index())));
  }

  @Test
  void noCheckLiesOnAnEdgeOfAnother() {
    // The complete graph on four variables: its two diagonals cross at their middles.
    var matrix = ParityCheckMatrix.of("1100", "0110", "0011", "1001", "1010", "0101");
    TannerLayout layout = GraphLayouts.ring(matrix, new Witness.Codeword(List.of(0, 1, 2, 3)));
    List<TannerLayout.Node> nodes = layout.nodes();
    for (TannerLayout.Edge edge : layout.edges()) {
      TannerLayout.Node from = nodes.get(edge.from());
      TannerLayout.Node to = nodes.get(edge.to());
      for (TannerLayout.Node node : nodes) {
        double gap = Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), node.x(), node.y());
        assertTrue(node.equals(from) || node.equals(to) || gap > 0.035, node + " on " + edge);
      }
    }
  }

  @Test
  void aCodeWithoutATreeIsDrawnInTwoRows() {
    TannerLayout layout = GraphLayouts.whole(Code.of(ParityCheckMatrix.of("110", "011")));
    assertEquals(
        List.of("0-3", "1-3", "1-4", "2-4"),
        layout.edges().stream().map(edge -> edge.from() + "-" + edge.to()).toList());
  }
}
