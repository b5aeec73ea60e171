package org.tanbark.construction.type2.internal;

import java.util.List;
import org.tanbark.core.algebra.LatinSquares;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;

/** Type II with three layers, whose graph is the projective plane PG(2,q). */
final class ThreeLayers {
  private ThreeLayers() {}

  static Code build(int order) {
    var squares = LatinSquares.forCode(order, q -> q * q + q + 1, q -> q + 1);
    var tree = new Tree(order, 3);
    Code code =
        Code.of(matrix(tree, squares))
            .withHints(List.of(tree.layers()))
            .withHints(squares.exhibits())
            .withHints(new Plane(squares.field()).projectiveHints());
    return order % 2 == 0
        ? code
        : code.withNote(
            "k = 1, the repetition code: for odd q the plane's matrix has rank n - 1 over GF(2)");
  }

  /** Joins B(0,j) to class j of the added layer, and B(i,j) to each A(t, M(i-1)[j,t]). */
  static ParityCheckMatrix matrix(Tree tree, LatinSquares squares) {
    int q = squares.order();
    var edges = tree.grow();
    for (int j = 0; j < q; j++) {
      for (int t = 0; t < q; t++) {
        edges.set(tree.node(3, j, t), tree.node(2, 0, j));
        for (int i = 1; i <= q; i++) {
          edges.set(tree.node(3, t, squares.entry(i - 1, j, t)), tree.node(2, i, j));
        }
      }
    }
    return edges.build();
  }
}
