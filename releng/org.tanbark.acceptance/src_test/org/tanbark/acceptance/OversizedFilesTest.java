package org.tanbark.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files past the limits are refused with a heap that could not hold them. */
class OversizedFilesTest {
  private static final int MEGABYTES = 520;

  @TempDir Path folder;

  private void assertRefused(byte[] content) throws Exception {
    Files.write(folder.resolve("large"), content);
    Product.Result result =
        Product.in(folder)
            .with("JAVA_TOOL_OPTIONS", "-Xmx256m")
            .with("TANBARK_OPTS", "-Xmx256m")
            .run("info", "large");
    assertEquals(2, result.exit(), result.err());
    assertTrue(
        result.err().matches("(?s).*tanbark: large[:,].* past the limit of .*"), result.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2147483648 4\n3 6\n3 3 3\n",
        "4 2 536870912\n0 1 2 3\n0 2 4 6\n",
        "%%MatrixMarket matrix coordinate pattern general\n4 2147483648 1\n1 1\n",
        "# name: H\n# type: sparse matrix\n# nnz: 1\n# rows: 4\n# columns: 2147483648\n1 1 1\n",
        "\u0093NUMPY\1\0\103\0{'descr': '|u1', 'fortran_order': False, 'shape': (4, 2147483648)}\n",
        "\u0080P\0\0\4\0\0\0\377\377\377\177\0\0\0\0"
      })
  void aHeaderThatDeclaresTwoBillionColumnsIsRefused(String content) throws Exception {
    assertRefused(content.getBytes(StandardCharsets.ISO_8859_1));
  }

  @Test
  void aSmallGzipFileThatInflatesPastTheLimitIsRefused() throws Exception {
    assertRefused(gzipped("0 ".repeat(1 << 19), MEGABYTES));
  }

  @Test
  void aSmallGzipFileWithTooManyOnesIsRefused() throws Exception {
    assertRefused(gzipped(("1".repeat(1023) + "\n").repeat(1024), 70));
  }

  @Test
  void aSmallZipArchiveThatInflatesPastTheLimitIsRefused() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("data.npy"));
      byte[] zeros = new byte[1 << 20];
      for (int i = 0; i < MEGABYTES; i++) {
        zip.write(zeros);
      }
    }
    assertRefused(bytes.toByteArray());
  }

  @Test
  void aMatFileWhoseVariableInflatesPastTheLimitIsRefused() throws Exception {
    var variable = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(variable)) {
      out.write(ByteBuffer.allocate(1 << 16).putInt(14).putInt(MEGABYTES << 20).array());
    }
    var file = ByteBuffer.allocate(136 + variable.size());
    file.put("MATLAB 5.0 MAT-file".getBytes(StandardCharsets.US_ASCII)).position(124);
    file.put(new byte[] {1, 0, 'M', 'I'})
        .putInt(15)
        .putInt(variable.size())
        .put(variable.toByteArray());
    assertRefused(file.array());
  }

  /** Gzip members may follow one another, so the text is compressed only once. */
  private static byte[] gzipped(String text, int times) throws IOException {
    var member = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(member)) {
      out.write(text.getBytes(StandardCharsets.US_ASCII));
    }
    return member
        .toString(StandardCharsets.ISO_8859_1)
        .repeat(times)
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
