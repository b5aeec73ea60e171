package org.tanbark.formats.internal.text;

import java.io.IOException;
import java.util.function.ToIntFunction;
import org.tanbark.formats.internal.Reading;

/** Walks the rows of a table inside its {@link Frame}, and insists that they are all alike. */
record Table(int rows, int columns) {
  /** Takes one row, whose entries start at the frame's first cell. */
  @FunctionalInterface
  interface Rows {
    void accept(int row, Line line);
  }

  static Table walk(Reading reading, Frame frame, ToIntFunction<Line> width, Rows rows)
      throws IOException {
    try (var lines = new Lines(reading.source())) {
      lines.skipTitles(reading);
      Line sizes = frame.sizes() ? lines.next() : null;
      if (frame.top()) {
        lines.next();
      }
      if (frame.top() || frame.left()) {
        reading.note(
            "%s taken as labels; --read labels=none keeps every entry"
                .formatted(
                    !frame.left()
                        ? "the first row is"
                        : frame.top() ? "the first row and column are" : "the first column is"));
      }
      Line first = lines.require("a row of the matrix");
      int columns = width.applyAsInt(first);
      if (first.gaps() != 0 || first.endsWithSeparator()) {
        reading.note("a column of empty cells is left out");
      }
      int[] lastComment = {0};
      lines.onComment(_ -> lastComment[0] = lines.number());
      int previous = first.number();
      int count = 0;
      for (Line line = first; line != null; line = lines.next()) {
        reading.requireSize(line.number(), count + 1, columns, 0);
        if (line.hasGroups()) {
          throw line.error(
              "only some entries are parted by semicolons; if those end rows, put the matrix in [ ]");
        }
        if (lastComment[0] > previous && lastComment[0] < line.number()) {
          reading.note("a comment stands between the rows, and all are taken as one matrix");
        }
        previous = line.number();
        rows.accept(count++, line);
        requireAlike(first, columns, line, width.applyAsInt(line));
      }
      if (sizes != null) {
        requireSizes(sizes, count, columns);
      }
      return new Table(count, columns);
    }
  }

  /** An empty cell may stand for 0 or for -1, and dropping it would move its neighbours. */
  private static void requireAlike(Line first, int columns, Line line, int width) {
    if (line.gaps() != first.gaps()) {
      throw (line.gaps() == 0 ? first : line).error("the row has an empty cell; fill it in");
    }
    if (width != columns) {
      throw line.error(
          "the row has %d entries, but line %d has %d".formatted(width, first.number(), columns));
    }
  }

  private static void requireSizes(Line sizes, int rows, int columns) {
    long declared = sizes.whole(sizes.whole(1) == columns ? 0 : 1);
    if (declared != rows) {
      throw sizes.error("the header gives " + declared + " rows, but " + rows + " follow");
    }
  }
}
