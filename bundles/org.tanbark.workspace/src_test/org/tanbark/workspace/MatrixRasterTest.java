package org.tanbark.workspace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.ParityCheckMatrix;

class MatrixRasterTest {
  @Test
  void atOnePixelACellThePictureIsTheMatrix() {
    byte[] pixels =
        MatrixRaster.draw(
            ParityCheckMatrix.of("110", "011"), Highlight.NONE, new Viewport(1, 0, 1), 4, 2);
    byte out = MatrixRaster.OUTSIDE;
    byte zero = MatrixRaster.ZERO;
    byte one = MatrixRaster.DARKEST;
    assertArrayEquals(new byte[] {out, one, one, zero, out, zero, one, one}, pixels);
  }

  @Test
  void aSingleOneIsNotLostInALongMatrix() {
    ParityCheckMatrix matrix =
        ParityCheckMatrix.builder(32_400, 64_800).set(32_399, 64_799).build();
    byte[] pixels =
        MatrixRaster.draw(
            matrix, Highlight.NONE, Viewport.fitting(64_800, 32_400, 200, 100, 0, 1), 200, 100);
    assertArrayEquals(
        new int[] {200 * 100 - 1},
        IntStream.range(0, pixels.length).filter(i -> pixels[i] >= MatrixRaster.PALEST).toArray());
  }

  @Test
  void aTrappingSetMarksItsOnesItsColumnsAndItsOddRows() {
    ParityCheckMatrix matrix = ParityCheckMatrix.of("110", "011");
    byte[] pixels =
        MatrixRaster.draw(
            matrix,
            Highlight.of(matrix, new Witness.TrappingSet(List.of(0), 1, false)),
            new Viewport(0, 0, 5),
            15,
            10);
    assertEquals(MatrixRaster.MARKED_ONE, pixels[2 * 15 + 2]);
    assertEquals(MatrixRaster.DARKEST, pixels[2 * 15 + 7]);
    assertEquals(MatrixRaster.ODD_ROW, pixels[2 * 15 + 12]);
    assertEquals(MatrixRaster.MARKED_COLUMN, pixels[7 * 15 + 2]);
  }

  @Test
  void zoomingKeepsThePointUnderThePointer() {
    Viewport zoomed = new Viewport(10, 20, 2).zoomedTo(8, 110, 60);
    assertEquals(List.of(50.0, 20.0), List.of(zoomed.u(110), zoomed.v(60)));
  }
}
