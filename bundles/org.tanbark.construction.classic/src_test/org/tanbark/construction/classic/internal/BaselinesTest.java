package org.tanbark.construction.classic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Construction;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Spec;

class BaselinesTest {
  @Test
  void theTannerCodeHasThePublishedShifts() {
    int[][] shifts = {{1, 2, 4, 8, 16}, {5, 10, 20, 9, 18}, {25, 19, 7, 14, 28}};
    ParityCheckMatrix matrix = build(new TannerCode(), "p=31,rows=3,columns=5").matrix();
    for (int row = 0; row < 93; row++) {
      int r = row;
      assertEquals(
          IntStream.range(0, 5).map(j -> 31 * j + (r + shifts[r / 31][j]) % 31).boxed().toList(),
          Arrays.stream(matrix.row(row)).boxed().toList());
    }
  }

  @ParameterizedTest
  @CsvSource({"5,3", "7,4", "13,6", "17,3"})
  void anArrayCodeLosesOneRankForEachBlockRowAfterTheFirst(int p, int rows) {
    assertEquals(
        p * p - (rows * p - (rows - 1)),
        build(new ArrayCode(), "p=" + p + ",rows=" + rows).dimension());
  }

  @Test
  void edgeGrowthReachesThePublishedGirthAtLength1008() {
    Code code = build(new Peg(), "n=1008,m=504,dv=3");
    assertTrue(code.girth().orElseThrow() >= 8);
    assertTrue(IntStream.range(0, 1008).allMatch(v -> code.matrix().columnDegree(v) == 3));
  }

  @Test
  void theSeedAloneDecidesTheMatrix() {
    for (Construction family : List.of(new RandomCode(), new Peg())) {
      ParityCheckMatrix matrix = build(family, "n=96,m=48,seed=5").matrix();
      assertEquals(matrix, build(family, "n=96,m=48,seed=5").matrix());
      assertNotEquals(matrix, build(family, "n=96,m=48,seed=6").matrix());
    }
  }

  private static Code build(Construction family, String settings) {
    return family.build(Arguments.of(family, Spec.parse(family.id() + ":" + settings).values()));
  }
}
