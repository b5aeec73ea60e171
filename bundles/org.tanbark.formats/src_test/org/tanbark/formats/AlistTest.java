package org.tanbark.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tanbark.formats.Fixtures.ALIST;
import static org.tanbark.formats.Fixtures.H;
import static org.tanbark.formats.Fixtures.TEXTS;
import static org.tanbark.formats.Fixtures.assertAsksFor;
import static org.tanbark.formats.Fixtures.assertNoted;
import static org.tanbark.formats.Fixtures.assertRefused;
import static org.tanbark.formats.Fixtures.read;
import static org.tanbark.formats.Fixtures.text;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;

class AlistTest {
  @Test
  void itIsWrittenPadded() throws IOException {
    assertEquals(ALIST, text(read(TEXTS.get("alist without padding")), "alist"));
  }

  @Test
  void theUsualFormNeedsNoNote() {
    assertEquals(List.of(), read(ALIST).notes());
  }

  @Test
  void aSmallerFirstNumberMeansRowsFirstWithANoteAndAnOverride() {
    String text = TEXTS.get("alist rows first");
    assertNoted("taken as rows first, with 3 checks on 7 bits", read(text));
    assertEquals(H.transposed(), read(text, "orientation=columns-first").matrix());
    assertEquals(H.transposed(), read(ALIST, "orientation=rows-first").matrix());
  }

  @Test
  void aSquareMatrixIsColumnsFirstWithANote() {
    Code code = read("2 2\n2 2\n1 2\n2 1\n1 0\n1 2\n1 2\n2 0\n");
    assertEquals(ParityCheckMatrix.of("11", "01"), code.matrix());
    assertNoted("a square matrix", code);
  }

  @Test
  void emptyRowsAndColumnsNeedNoPadding() {
    assertEquals(
        ParityCheckMatrix.of("101", "000"), read("3 2\n1 2\n1 0 1\n2 0\n1\n\n1\n1 3\n\n").matrix());
  }

  @Test
  void aFileThatIsCutShortNamesTheLineAndWhatIsMissing() {
    assertRefused("line 8: the file ends here, without the lists of columns 5 to 7", firstLines(8));
    assertRefused(
        "line 13: the file ends here, without the last 1 of the 3 row lists", firstLines(13));
    assertRefused("line 3: the file ends here, without the degree of row 1", firstLines(3));
  }

  @Test
  void completeColumnListsCanStandAlone() {
    assertAsksFor("incomplete", () -> read(firstLines(13)));
    assertEquals(H, read(firstLines(13), "incomplete=true").matrix());
    assertNoted("no row lists", read(firstLines(11)));
    assertRefused(
        "row 1 has degree 4, but is in 3 column lists", firstLines(11).replace("3 4 3", "4 3 3"));
  }

  @Test
  void listsThatDisagreeNameTheLineAndTheEntry() {
    assertRefused(
        "line 13: the lists disagree: column 5 lists row 2, but row 2 does not list column 5",
        ALIST.replace("2 3 5 7", "2 3 6 7"));
  }

  @Test
  void brokenListsNameTheLine() {
    assertRefused("line 5: row 4 is not from 1 to 3", ALIST.replace("\n1 3\n", "\n1 4\n"));
    assertRefused("line 5: column 1 lists row 1 twice", ALIST.replace("\n1 3\n", "\n1 1\n"));
    assertRefused(
        "line 5: column 1 has degree 2, but its list has 1", ALIST.replace("\n1 3\n", "\n1 0\n"));
    assertRefused("line 15: the file goes on", ALIST + "1 2\n");
  }

  @Test
  void aNonBinaryAlistIsRefusedWithItsField() {
    assertRefused("GF(16)", "3 1 16\n1 3\n1 1 1\n3\n1 5\n1 9\n1 2\n1 5 2 9 3 2\n");
    assertRefused("GF(4)", "4 2 4\n1 1 1 1\n2 2\n1 3 2 1\n3 2 4 1\n");
  }

  private static String firstLines(int count) {
    return ALIST.lines().limit(count).collect(Collectors.joining("\n", "", "\n"));
  }
}
