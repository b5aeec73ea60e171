package org.tanbark.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tanbark.formats.Fixtures.FILES;
import static org.tanbark.formats.Fixtures.H;
import static org.tanbark.formats.Fixtures.assertRefused;
import static org.tanbark.formats.Fixtures.read;
import static org.tanbark.formats.Fixtures.text;
import static org.tanbark.formats.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.w3c.dom.Element;

class WritersTest {
  static final List<String> READ_BACK =
      List.of("alist", "qc", "mtx", "dense", "csv", "pchk", "mat", "npy", "npz");

  /**
   * Wide, tall and square, from all zeros to all ones; the tiny ones are the hardest to tell apart.
   */
  @Provide
  Arbitrary<ParityCheckMatrix> matrices() {
    return Arbitraries.randomValue(
        random -> {
          int largest = random.nextInt(5) == 0 ? 70 : 5;
          int rows = 1 + random.nextInt(largest);
          int columns = 1 + random.nextInt(largest);
          double density = random.nextInt(6) / 5.0;
          var builder = ParityCheckMatrix.builder(rows, columns);
          for (int i = 0; i < rows * columns; i++) {
            if (random.nextDouble() < density) {
              builder.set(i / columns, i % columns);
            }
          }
          return builder.build();
        });
  }

  @Property(tries = 200, seed = "3")
  void everyFormatReadsBackEqual(@ForAll("matrices") ParityCheckMatrix matrix) throws IOException {
    for (String format : READ_BACK) {
      assertEquals(matrix, read(write(Code.of(matrix), format), "").matrix(), format);
    }
  }

  @Property(tries = 300, seed = "4")
  void qcReadsBackWithItsPuncturing(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    int z = 1 + random.nextInt(6);
    int rows = 1 + random.nextInt(4);
    int columns = 2 + random.nextInt(4);
    var builder = ParityCheckMatrix.builder(rows * z, columns * z);
    for (int block = 0; block < rows * columns; block++) {
      int shift = random.nextInt(-1, z);
      for (int i = 0; i < z && shift >= 0; i++) {
        builder.set(block / columns * z + i, block % columns * z + (i + shift) % z);
      }
    }
    Code code =
        Code.of(builder.build())
            .withPunctured(IntStream.range(0, random.nextInt(3) * z / 2).toArray());
    Code back = read(write(code, "qc"), "");
    assertEquals(code.matrix(), back.matrix());
    assertArrayEquals(code.punctured(), back.punctured());
  }

  @Test
  void filesLargerThanTheSampleThatTellsTheirFormatReadBack() throws IOException {
    var wide = ParityCheckMatrix.builder(3, 50_000);
    IntStream.range(0, 50_000).forEach(column -> wide.set(column % 3, column));
    ParityCheckMatrix matrix = wide.build();
    for (String format : READ_BACK) {
      assertEquals(matrix, read(write(Code.of(matrix), format), "").matrix(), format);
    }
  }

  @Test
  void aFormatThatDropsPuncturingSaysHowToRestoreIt() throws IOException {
    Code code = Code.of(H).withPunctured(0, 1, 2, 5);
    for (String format : READ_BACK) {
      var out = new ByteArrayOutputStream();
      String notes = FILES.writer(format).write(code, out).toString();
      assertEquals(!format.equals("qc"), notes.contains("--puncture 0-2,5"), format);
    }
  }

  @Test
  void aDenseFileTooLargeToReadBackIsNotStarted() {
    Code code = Code.of(ParityCheckMatrix.builder(32_400, 64_800).set(0, 0).build());
    assertRefused("use a sparse format", () -> write(code, "dense"));
    assertRefused("use a sparse format", () -> write(code, "npy"));
  }

  @Test
  void pchkHasTheBytesOfNealsLayout() throws IOException {
    var expected = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
    expected.asIntBuffer().put(new int[] {0x5080, 3, 3, -1, 1, 3, -3, 2, 0});
    assertArrayEquals(
        expected.array(), write(Code.of(ParityCheckMatrix.of("101", "000", "010")), "pchk"));
  }

  @Test
  void theGeneratorIsSystematicAndIsNotReadBackAsH() throws IOException {
    String text = text(Code.of(H), "generator");
    assertEquals(
        List.of(
            "# generator matrix, 4 x 7, information positions (from 0) 0-2,4",
            "1 0 0 1 0 1 0",
            "0 1 0 1 0 1 1",
            "0 0 1 0 0 1 1",
            "0 0 0 0 1 1 1"),
        text.lines().toList());
    assertRefused("this is a generator matrix", text);
  }

  @Test
  void graphMlHasEveryNodeAndEdge() throws Exception {
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(write(Code.of(H).withPunctured(6), "graphml")));
    var nodes = document.getElementsByTagName("node");
    assertEquals(10, nodes.getLength());
    assertEquals("variable0true", nodes.item(6).getTextContent());
    var edges = document.getElementsByTagName("edge");
    var builder = ParityCheckMatrix.builder(3, 7);
    for (int i = 0; i < edges.getLength(); i++) {
      var edge = (Element) edges.item(i);
      builder.set(
          Integer.parseInt(edge.getAttribute("source").substring(1)),
          Integer.parseInt(edge.getAttribute("target").substring(1)));
    }
    assertEquals(H, builder.build());
  }

  @Test
  void dotDrawsPuncturedBitsDashed() throws IOException {
    assertEquals(
        """
        graph tanner {
          v0 [shape=circle];
          v1 [shape=circle, style=dashed];
          c0 [shape=square];
          c0 -- v0;
          c0 -- v1;
        }
        """,
        text(Code.of(ParityCheckMatrix.of("11")).withPunctured(1), "dot"));
  }
}
