package org.tanbark.construction.type2.internal;

import static org.tanbark.construction.type2.internal.Points.point;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.tanbark.core.algebra.GaloisField;
import org.tanbark.core.code.Hint;

/** Symmetries and light words of the codes of four layers. */
final class FourLayerHints {
  /** Coordinates for the variable with a label of three indices. */
  private interface Placement {
    int[] of(int t, int x, int y);
  }

  private final Tree tree;
  private final GaloisField field;
  private final int q;
  private final int primitive;

  FourLayerHints(Tree tree, GaloisField field) {
    this.tree = tree;
    this.field = field;
    q = field.order();
    primitive = field.primitiveElement();
  }

  List<Hint> of(Connection connection) {
    return switch (connection) {
      case QUADRANGLE -> symplectic();
      case DUAL -> orthogonal();
      case PAPER ->
          List.of(
              affine(1, 1, 0, 0),
              affine(1, 0, 1, 0),
              affine(1, 0, 0, 1),
              affine(primitive, 0, 0, 0));
    };
  }

  /**
   * The variables are the points of PG(3,q), and the checks are the lines on which the form p0 r3 -
   * p3 r0 + p1 r2 - p2 r1 vanishes. The maps generate PGammaSp(4,q). The word is a line that is no
   * check together with its polar line: 2(q+1) points.
   */
  private List<Hint> symplectic() {
    Points points =
        place(
            point(0, 0, 0, 1),
            (i, j) -> i == 0 ? point(0, 0, 1, field.negate(j)) : point(0, 1, i - 1, j),
            (t, x, y) -> point(1, t, y, field.subtract(x, field.multiply(t, y))));
    var hints =
        new ArrayList<>(
            points.automorphisms(
                List.of(
                    p -> point(p[0], p[1], p[2], field.add(p[3], p[0])),
                    p -> point(p[0], field.add(p[1], p[0]), p[2], field.subtract(p[3], p[2])),
                    p -> point(p[3], p[1], p[2], field.negate(p[0])),
                    p -> point(p[1], p[0], p[3], p[2]),
                    p -> point(scaled(p[0]), scaled(p[1]), p[2], p[3]))));
    hints.add(points.word(p -> (p[0] == 0 && p[3] == 0) || (p[1] == 0 && p[2] == 0)));
    return hints;
  }

  /**
   * The variables are the points of the quadric p2^2 = p1 p3 + p0 p4 in PG(4,q), and the checks are
   * its lines. The maps generate PGammaO(5,q). For even q two polar conics are a word of weight
   * 2(q+1).
   */
  private List<Hint> orthogonal() {
    Points points =
        place(
            point(0, 0, 0, 0, 1),
            (i, j) ->
                i == 0
                    ? point(0, 0, 0, 1, field.negate(j))
                    : point(0, 1, i - 1, field.multiply(i - 1, i - 1), field.negate(j)),
            (t, x, y) ->
                point(1, t, x, y, field.subtract(field.multiply(x, x), field.multiply(t, y))));
    var hints =
        new ArrayList<>(
            points.automorphisms(
                List.of(
                    p ->
                        point(
                            p[0],
                            p[1],
                            field.add(p[2], p[0]),
                            p[3],
                            field.add(field.add(p[4], p[0]), field.add(p[2], p[2]))),
                    p -> point(p[0], p[1], p[2], field.add(p[3], p[0]), field.subtract(p[4], p[1])),
                    p -> point(p[4], p[1], p[2], p[3], p[0]),
                    p -> point(p[1], p[0], p[2], p[4], p[3]),
                    p ->
                        point(
                            scaled(scaled(p[0])),
                            scaled(p[1]),
                            scaled(p[2]),
                            scaled(p[3]),
                            p[4]))));
    if (field.characteristic() == 2) {
      hints.add(points.word(p -> (p[0] == 0 && p[4] == 0) || (p[1] == 0 && p[3] == 0)));
    }
    return hints;
  }

  /** Under the paper's rule, the map of A(t,x,y) to A(s t + dt, s x + dx, s y + dy). */
  private Hint affine(int s, int dt, int dx, int dy) {
    int[] image = new int[tree.length()];
    for (int j = 0; j < q; j++) {
      image[tree.node(2, 0, j)] = tree.node(2, 0, line(s, j, dt));
      for (int i = 1; i <= q; i++) {
        image[tree.node(2, i, j)] =
            tree.node(2, i, line(s, j, field.subtract(dy, field.multiply(i % q, dt))));
      }
    }
    for (int t = 0; t < q; t++) {
      for (int x = 0; x < q; x++) {
        for (int y = 0; y < q; y++) {
          image[tree.node(4, t, x, y)] =
              tree.node(4, line(s, t, dt), line(s, x, dx), line(s, y, dy));
        }
      }
    }
    return Hint.Automorphism.of(image);
  }

  private int line(int slope, int value, int offset) {
    return field.add(field.multiply(slope, value), offset);
  }

  private int scaled(int value) {
    return field.multiply(primitive, value);
  }

  /** The points of the root, of each B(i,j) and of each A(t,x,y), in the order of the columns. */
  private Points place(int[] root, BiFunction<Integer, Integer, int[]> inTree, Placement added) {
    var coordinates = new ArrayList<int[]>();
    coordinates.add(root);
    for (int index = 0; index < (q + 1) * q; index++) {
      coordinates.add(inTree.apply(index / q, index % q));
    }
    for (int index = 0; index < q * q * q; index++) {
      coordinates.add(added.of(index / q / q, index / q % q, index % q));
    }
    return new Points(field, coordinates);
  }
}
