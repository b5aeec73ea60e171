package org.tanbark.core.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.format.MatrixFormat.Match;
import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Parameter;
import org.tanbark.core.service.Service;

class MatrixFilesTest {
  private static final ParityCheckMatrix H = ParityCheckMatrix.of("1111");

  @TempDir Path folder;

  /** Reads any file as H with its own id as a note, and writes its id. */
  private record Fake(String id, Supplier<Match> answer, List<Parameter<?>> parameters)
      implements MatrixFormat {
    Fake(String id, Match answer, Parameter<?>... parameters) {
      this(id, () -> answer, List.of(parameters));
    }

    @Override
    public String summary() {
      return id;
    }

    @Override
    public List<String> extensions() {
      return List.of(id);
    }

    @Override
    public Match match(MatrixSource source) {
      return answer.get();
    }

    @Override
    public Code read(MatrixSource source, Arguments arguments) {
      return Code.of(H).withNote(id + " " + source.size());
    }

    @Override
    public boolean canWrite() {
      return true;
    }

    @Override
    public List<String> write(Code code, OutputStream out) throws IOException {
      out.write(id.getBytes(StandardCharsets.UTF_8));
      return List.of();
    }
  }

  private static Code read(Map<String, String> options, Service... formats) {
    return new MatrixFiles(Catalog.of(formats))
        .read(new MatrixSource("in", new byte[] {'1'}), options);
  }

  @Test
  void aCertainFormatWinsOverAPossibleOneUnlessTheUserNamesTheOther() {
    Service[] formats = {new Fake("a", Match.POSSIBLE), new Fake("b", Match.CERTAIN)};
    assertEquals(List.of("b 1"), read(Map.of(), formats).notes());
    assertEquals(List.of("a 1"), read(Map.of("input-format", "a"), formats).notes());
  }

  @Test
  void aTieIsPutToTheUserUnlessAnOptionSettlesIt() {
    Service[] formats = {
      new Fake("a", Match.POSSIBLE), new Fake("b", Match.POSSIBLE, ReadOptions.LIFTING)
    };
    var asked =
        assertThrows(MissingOptionException.class, () -> read(Map.of(), formats)).parameter();
    assertEquals("input-format", asked.name());
    assertEquals(List.of("a", "b"), asked.choices());
    assertEquals(List.of("b 1"), read(Map.of("lifting", "4"), formats).notes());
  }

  @Test
  void aFormatThatThrowsWhileMatchingIsPassedOverWithANote() {
    var broken =
        new Fake(
            "a",
            () -> {
              throw new NoClassDefFoundError("Gone");
            },
            List.of());
    List<String> notes = read(Map.of(), broken, new Fake("b", Match.CERTAIN)).notes();
    assertEquals("b 1", notes.getFirst());
    assertTrue(notes.getLast().contains("'a' was passed over"), notes.toString());
  }

  @Test
  void anotherFormatsOptionIsNotedAndAnUnknownOneRefused() {
    Service[] formats = {
      new Fake("a", Match.CERTAIN), new Fake("b", Match.NONE, ReadOptions.LIFTING)
    };
    assertTrue(
        read(Map.of("lifting", "4"), formats).notes().getLast().endsWith("no use for lifting"));
    var refusal =
        assertThrows(InvalidInputException.class, () -> read(Map.of("liftin", "4"), formats));
    assertTrue(refusal.getMessage().contains("did you mean 'lifting'"));
  }

  @Test
  void thePunctureListTakesPositionsAndRanges() {
    var format = new Fake("a", Match.CERTAIN);
    assertArrayEquals(new int[] {0, 1, 3}, read(Map.of("puncture", "0-1, 3"), format).punctured());
    for (String bad : List.of("4", "2-1", "-1", "a", "", "0-3")) {
      assertThrows(InvalidInputException.class, () -> read(Map.of("puncture", bad), format), bad);
    }
  }

  @Test
  void theExtensionChoosesTheWriterAndGzipIsUndoneOnReading() throws IOException {
    var files =
        new MatrixFiles(Catalog.of(new Fake("one", Match.CERTAIN), new Fake("other", Match.NONE)));
    Path file = folder.resolve("h.OTHER.gz");
    files.write(Code.of(H), file);
    assertEquals(0x1f, Files.readAllBytes(file)[0]);
    assertEquals(List.of("one 5"), files.read(file, Map.of()).notes());
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 15));
    assertTrue(
        assertThrows(InvalidInputException.class, () -> files.read(file, Map.of()))
            .getMessage()
            .endsWith("cut short"));
    assertThrows(
        InvalidInputException.class, () -> files.write(Code.of(H), folder.resolve("h.two")));
    assertFalse(Files.exists(folder.resolve("h.two")));
  }
}
