package org.tanbark.construction.type1.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tanbark.core.algebra.GaloisField;
import org.tanbark.core.code.Hint;

/**
 * Symmetries and a light word of a Type I-B code. Its graph is part of a projective plane: v(i,j)
 * is the point (i,j), c(t,x) is the line j + i t = x, and variable t of L1' is that line's
 * direction.
 */
final class Type1BHints {
  private final GaloisField field;
  private final int q;

  Type1BHints(GaloisField field) {
    this.field = field;
    q = field.order();
  }

  List<Hint> all() {
    int w = field.primitiveElement();
    IntUnaryOperator same = IntUnaryOperator.identity();
    IntUnaryOperator scaled = a -> field.multiply(w, a);
    var hints = new ArrayList<Hint>();
    if (q > 2) {
      hints.add(automorphism(same, scaled, scaled));
      hints.add(automorphism(scaled, scaled, same));
    }
    if (q > field.characteristic()) {
      hints.add(automorphism(field::frobenius, field::frobenius, field::frobenius));
      if (field.characteristic() == 2) {
        hints.add(hyperoval());
      }
    }
    return hints;
  }

  private Hint automorphism(IntUnaryOperator onI, IntUnaryOperator onJ, IntUnaryOperator onT) {
    int[] image = new int[q * q + 1];
    for (int i = 0; i < q; i++) {
      image[direction(i)] = direction(onT.applyAsInt(i));
      for (int j = 1; j < q; j++) {
        image[point(i, j)] = point(onI.applyAsInt(i), onJ.applyAsInt(j));
      }
    }
    return Hint.Automorphism.of(image);
  }

  /**
   * A word of weight q + 2: the conic (u^2 + u + d, u^2 + w u + w^2 d) and its two directions.
   * Neither coordinate is ever 0, so it avoids every node and edge that the construction deletes.
   */
  private Hint hyperoval() {
    int w = field.primitiveElement();
    int d = field.irreducibleQuadraticConstant();
    IntStream conic =
        IntStream.range(0, q)
            .map(
                u ->
                    point(
                        field.add(field.multiply(u, field.add(u, 1)), d),
                        field.add(
                            field.multiply(u, field.add(u, w)),
                            field.multiply(field.multiply(w, w), d))));
    return Hint.LightWord.of(
        IntStream.concat(conic, IntStream.of(direction(1), direction(w))).sorted().toArray());
  }

  private int point(int i, int j) {
    return 1 + Type1B.leaf(q, i, j);
  }

  private int direction(int t) {
    return 1 + q * (q - 1) + t;
  }
}
