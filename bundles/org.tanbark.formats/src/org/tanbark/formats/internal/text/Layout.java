package org.tanbark.formats.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.tanbark.core.format.MatrixFormat.Match;
import org.tanbark.core.format.MatrixSource;

/** The kinds of text file, told apart by their first lines. */
enum Layout {
  ALIST,
  QC;

  Match match(MatrixSource source) {
    if (!source.isText()) {
      return Match.NONE;
    }
    try (var lines = new Lines(source)) {
      lines.titles();
      Line first = lines.peek(0);
      Line second = lines.peek(1);
      if (first == null || second == null || first.size() < 2 || first.size() > 3) {
        return Match.NONE;
      }
      Layout found = first.size() == 3 && second.size() == first.peek(0) ? QC : ALIST;
      return found == this ? Match.CERTAIN : Match.NONE;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
