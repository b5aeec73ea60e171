package org.tanbark.construction.type2.internal;

import java.util.List;
import org.tanbark.core.algebra.LatinSquares;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * Type II with four layers. The B(i,j,k) are checks and the A(t,x,y) are variables; the paper's
 * steps 3 and 5 exchange the two words.
 */
final class FourLayers {
  private FourLayers() {}

  static Code build(int order, Connection connection) {
    var squares = LatinSquares.forCode(order, q -> (q + 1) * (q * q + 1), q -> q + 1);
    var tree = new Tree(order, 4);
    Code code =
        Code.of(matrix(tree, squares, connection))
            .withHints(List.of(tree.layers()))
            .withHints(squares.exhibits())
            .withHints(new FourLayerHints(tree, squares.field()).of(connection));
    return connection == Connection.PAPER ? withGirthNote(code) : code;
  }

  /** Joins B(0,j,k) to every A(j,k,*), and B(i,j,k) to one A(t,x,y) for each t. */
  private static ParityCheckMatrix matrix(Tree tree, LatinSquares squares, Connection connection) {
    int q = squares.order();
    var edges = tree.grow();
    for (int j = 0; j < q; j++) {
      for (int k = 0; k < q; k++) {
        for (int t = 0; t < q; t++) {
          edges.set(tree.node(3, 0, j, k), tree.node(4, j, k, t));
          for (int i = 1; i <= q; i++) {
            int x = connection.x(squares, i - 1, j, k, t);
            int y = connection.y(squares, i - 1, j, k, t);
            edges.set(tree.node(3, i, j, k), tree.node(4, t, x, y));
          }
        }
      }
    }
    return edges.build();
  }

  private static Code withGirthNote(Code code) {
    int girth = code.girth().orElseThrow();
    return girth >= 8
        ? code
        : code.withNote(
            "the girth is "
                + girth
                + ", not 8: the rule that the paper prints closes triangles in the added layer; connection=quadrangle has none");
  }
}
