package org.tanbark.construction.type1.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Construction;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Spec;

class Type1Test {
  @Test
  void cyclesAreReadFromLeftToRight() {
    assertEquals(List.of(0, 3, 1, 2, 5, 4), Permutation.parse("pi", "(1,3,2) (4 5)", 6).images());
  }

  @ParameterizedTest
  @CsvSource({"6,10", "8,22", "10,46", "12,94"})
  void closingTheTreesOfType1AGivesEveryNodeDegreeThree(int g, int n) {
    assertRegular(build(new Type1A(), "g=" + g).matrix(), n, 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 7, 8, 9, 11, 16, 25, 27})
  void type1BIsRegularWithGirthSixForEveryKindOfPrimePower(int q) {
    Code code = build(new Type1B(), "q=" + q);
    assertRegular(code.matrix(), q * q + 1, q);
    assertEquals(6, code.girth().orElseThrow());
  }

  private static void assertRegular(ParityCheckMatrix matrix, int size, int degree) {
    assertEquals(List.of(size, size), List.of(matrix.rows(), matrix.columns()));
    for (int node = 0; node < size; node++) {
      assertEquals(
          List.of(degree, degree), List.of(matrix.rowDegree(node), matrix.columnDegree(node)));
    }
  }

  private static Code build(Construction family, String settings) {
    return family.build(Arguments.of(family, Spec.parse(family.id() + ":" + settings).values()));
  }
}
