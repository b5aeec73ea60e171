package org.tanbark.construction.classic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;

class BaselinesTest {
  private static final Catalog CATALOG =
      Catalog.of(new ArrayCode(), new TannerCode(), new Peg(), new RandomCode());

  @Test
  void theTannerCodeHasThePublishedShifts() {
    int[][] shifts = {{1, 2, 4, 8, 16}, {5, 10, 20, 9, 18}, {25, 19, 7, 14, 28}};
    ParityCheckMatrix matrix = CATALOG.construct("tanner:p=31,rows=3,columns=5").matrix();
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
        CATALOG.construct("array:p=" + p + ",rows=" + rows).dimension());
  }

  @Test
  void edgeGrowthReachesThePublishedGirthAtLength1008() {
    Code code = CATALOG.construct("peg:n=1008,m=504,dv=3");
    assertTrue(code.girth().orElseThrow() >= 8);
    assertTrue(IntStream.range(0, 1008).allMatch(v -> code.matrix().columnDegree(v) == 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "peg"})
  void theSeedAloneDecidesTheMatrix(String id) {
    String spec = id + ":n=96,m=48,seed=";
    assertEquals(CATALOG.construct(spec + 5).matrix(), CATALOG.construct(spec + 5).matrix());
    assertNotEquals(CATALOG.construct(spec + 5).matrix(), CATALOG.construct(spec + 6).matrix());
  }
}
