package org.tanbark.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tanbark.formats.Fixtures.H;
import static org.tanbark.formats.Fixtures.assertAsksFor;
import static org.tanbark.formats.Fixtures.assertNoted;
import static org.tanbark.formats.Fixtures.assertRefused;
import static org.tanbark.formats.Fixtures.read;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tanbark.core.code.ParityCheckMatrix;

class MatTest {
  private final MatBytes mat = new MatBytes(ByteOrder.LITTLE_ENDIAN);

  @Test
  void bothByteOrdersAreReadCompressedOrNot() throws IOException {
    for (MatBytes bytes : List.of(mat, new MatBytes(ByteOrder.BIG_ENDIAN))) {
      assertEquals(H, read(bytes.file(bytes.dense("H", H)), "").matrix());
      assertEquals(H, read(bytes.file(bytes.compressed(bytes.dense("H", H))), "").matrix());
    }
  }

  @Test
  void aSparseLogicalIsReadThoughMatlabTagsItsBytesAsDoubles() {
    byte[] sparse =
        mat.array(
            MatBytes.SPARSE_LOGICAL,
            "H",
            2,
            3,
            mat.integers(5, 0, 0, 1, 1),
            mat.integers(5, 0, 1, 3, 4),
            mat.element(9, new byte[] {1, 1, 1, 1}));
    assertEquals(ParityCheckMatrix.of("110", "011"), read(mat.file(sparse), "").matrix());
  }

  @Test
  void membersOfStructuresAndCellsHaveTheirMatlabNames() {
    byte[] cell =
        mat.array(MatBytes.CELL, "c", 1, 2, mat.dense("", H), mat.dense("", H.transposed()));
    byte[] file = mat.file(cell, mat.struct("code", "H", mat.dense("", H)));
    assertNoted("taken from code.H (3 x 7)", read(file, ""));
    assertEquals(H.transposed(), read(file, "variable=c{2}").matrix());
    assertRefused("c{1} (3 x 7), c{2} (7 x 3)", () -> read(mat.file(cell), ""));
  }

  @Test
  void twoMatricesNamedHArePutToTheUser() {
    byte[] file =
        mat.file(mat.struct("a", "H", mat.dense("", H)), mat.struct("b", "H", mat.dense("", H)));
    assertAsksFor("variable", () -> read(file, ""));
  }

  @Test
  void aWrongChecksumIsRefused() throws IOException {
    byte[] file = mat.file(mat.compressed(mat.dense("H", H)));
    file[file.length - 1] ^= 1;
    assertRefused("compressed data is damaged", () -> read(file, ""));
  }

  @Test
  void declaredSizesTakeNoMemory() {
    assertRefused(
        "past the limit",
        () ->
            read(
                mat.file(
                    mat.array(
                        MatBytes.DOUBLE, "H", 2, Integer.MIN_VALUE, mat.element(2, new byte[8]))),
                ""));
    assertRefused(
        "cut short", () -> read(mat.file(mat.array(MatBytes.CELL, "c", 1 << 30, 1 << 30)), ""));
  }

  @Test
  void version73SaysHowToSaveAgain() {
    assertRefused("'-v7'", "MATLAB 7.3 MAT-file, Platform: GLNXA64");
  }
}
