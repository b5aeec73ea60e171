package org.tanbark.construction.type2.internal;

import static org.tanbark.construction.type2.internal.Points.point;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tanbark.core.algebra.GaloisField;
import org.tanbark.core.code.Hint;

/**
 * Symmetries and light words of the codes of three layers. The root is the point (0,0,1) of
 * PG(2,q), B(0,j) is (0,1,-j) and B(a+1,j) is (1,a,j). The check A(0,0) is the line p2 = 0.
 */
final class Plane {
  private final GaloisField field;
  private final Points points;

  Plane(GaloisField field) {
    this.field = field;
    var coordinates = new ArrayList<int[]>();
    coordinates.add(point(0, 0, 1));
    for (int i = 0; i <= field.order(); i++) {
      for (int j = 0; j < field.order(); j++) {
        coordinates.add(i == 0 ? point(0, 1, field.negate(j)) : point(1, i - 1, j));
      }
    }
    points = new Points(field, coordinates);
  }

  /** Generators of PGammaL(3,q), a Singer cycle first, and for even q a word of weight q + 2. */
  List<Hint> projectiveHints() {
    return hints(
        points, List.of(singerCycle(), this::scale, this::shear, p -> point(p[1], p[2], p[0])));
  }

  /**
   * Generators of GammaL(2,q) on the points that EG keeps, and for even q a word of weight q + 1.
   */
  List<Hint> euclideanHints() {
    Points kept = points.where(p -> p[2] != 0 && (p[0] != 0 || p[1] != 0));
    return hints(kept, List.of(this::scale, this::shear, p -> point(p[1], p[0], p[2])));
  }

  private List<Hint> hints(Points variables, List<UnaryOperator<int[]>> maps) {
    var hints = new ArrayList<>(variables.automorphisms(maps));
    if (field.characteristic() == 2) {
      hints.add(variables.word(hyperoval()));
    }
    return hints;
  }

  /**
   * The conic p0^2 + p0 p1 + d p1^2 = p2^2 and its nucleus, which every line meets in 0 or 2
   * points. It misses A(0,0) and its nucleus is the root, so the conic alone is a word of the EG
   * code.
   */
  private Predicate<int[]> hyperoval() {
    int d = field.irreducibleQuadraticConstant();
    return p -> {
      int form =
          field.add(
              field.multiply(p[0], field.add(p[0], p[1])),
              field.multiply(d, field.multiply(p[1], p[1])));
      return form == 0 || form == field.multiply(p[2], p[2]);
    };
  }

  private int[] scale(int[] p) {
    return point(field.multiply(field.primitiveElement(), p[0]), p[1], p[2]);
  }

  private int[] shear(int[] p) {
    return point(field.add(p[0], p[1]), p[1], p[2]);
  }

  /** The first companion matrix that runs through all points; any primitive cubic gives one. */
  private UnaryOperator<int[]> singerCycle() {
    int q = field.order();
    return IntStream.range(0, q * q * (q - 1))
        .mapToObj(i -> companion(1 + i % (q - 1), i / (q - 1) % q, i / (q - 1) / q))
        .filter(points::isOneCycle)
        .findFirst()
        .orElseThrow();
  }

  private UnaryOperator<int[]> companion(int c0, int c1, int c2) {
    return p ->
        point(
            field.multiply(c0, p[2]),
            field.add(p[0], field.multiply(c1, p[2])),
            field.add(p[1], field.multiply(c2, p[2])));
  }
}
