package org.tanbark.construction.type2.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Construction;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Spec;

/**
 * The Type II graphs against the axioms of the geometries that they are, for prime powers of each
 * kind.
 */
class GeometryTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 11, 16, 25, 27})
  void threeLayersAreAProjectivePlane(int q) {
    ParityCheckMatrix plane = build(new Type2(), "q=" + q).matrix();
    assertEquals(q * q + q + 1, plane.columns());
    for (ParityCheckMatrix side : List.of(plane, plane.transposed())) {
      for (int point = 0; point < side.columns(); point++) {
        // Its q + 1 lines hold q other points each, so none of the others is met twice.
        assertEquals(q + 1, side.columnDegree(point));
        assertEquals(q * q + q, neighbours(side, point).cardinality());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9, 16})
  void inTheEuclideanCodeAPointSeesAllButThoseInLineWithTheOrigin(int q) {
    ParityCheckMatrix plane = build(new EuclideanGeometry(), "q=" + q).matrix();
    assertEquals(List.of(q * q - 1, q * q - 1), List.of(plane.columns(), plane.rows()));
    for (int point = 0; point < plane.columns(); point++) {
      assertEquals(q, plane.columnDegree(point));
      assertEquals(q * q - q, neighbours(plane, point).cardinality());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2,quadrangle",
    "3,quadrangle",
    "4,quadrangle",
    "7,quadrangle",
    "9,quadrangle",
    "3,dual",
    "4,dual",
    "7,dual",
    "9,dual"
  })
  void inAQuadrangleAPointOffALineSeesExactlyOneOfItsPoints(int q, String connection) {
    ParityCheckMatrix quadrangle =
        build(new Type2(), "layers=4,q=" + q + ",connection=" + connection).matrix();
    assertEquals((q + 1) * (q * q + 1), quadrangle.columns());
    for (int point = 0; point < quadrangle.columns(); point++) {
      BitSet seen = neighbours(quadrangle, point);
      for (int line = 0; line < quadrangle.rows(); line++) {
        assertEquals(
            quadrangle.get(line, point) ? q : 1,
            Arrays.stream(quadrangle.row(line)).filter(seen::get).count());
      }
    }
  }

  /** The other points that share a line with this one. */
  private static BitSet neighbours(ParityCheckMatrix matrix, int point) {
    var seen = new BitSet();
    Arrays.stream(matrix.column(point))
        .flatMap(line -> Arrays.stream(matrix.row(line)))
        .forEach(seen::set);
    seen.clear(point);
    return seen;
  }

  private static Code build(Construction family, String settings) {
    return family.build(Arguments.of(family, Spec.parse(family.id() + ":" + settings).values()));
  }
}
