package org.tanbark.formats.internal.text;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.format.MatrixFormat;
import org.tanbark.core.format.MatrixSource;
import org.tanbark.core.format.ReadOptions;
import org.tanbark.core.format.ReadOptions.Orientation;
import org.tanbark.formats.internal.Entries;
import org.tanbark.formats.internal.Format;
import org.tanbark.formats.internal.Reading;

/**
 * One entry a line: "row column", or "row column value" as MATLAB's spconvert takes it. The files
 * of libldpc put "key: value" lines first, with the sizes and the punctured positions.
 */
@Component(service = MatrixFormat.class)
public final class EdgeList extends Format {
  static final Pattern COLUMNS_KEY = Pattern.compile("^\\s*nc\\s*:");

  private static final Pattern KEY = Pattern.compile("\\s*(\\w+)\\s*(\\[\\d{1,9}])?\\s*:(.*)");

  /** The extent of the entries. */
  private static final class Extent implements Entries {
    private final Reading reading;
    private long rows;
    private long columns;
    private long count;
    private boolean zero;

    Extent(Reading reading) {
      this.reading = reading;
    }

    @Override
    public void accept(int line, long row, long column, double value) {
      rows = Math.max(rows, row);
      columns = Math.max(columns, column);
      zero |= row == 0 || column == 0;
      reading.requireSize(line, 1, 1, ++count);
    }
  }

  public EdgeList() {
    super(
        "edge-list",
        "One line 'row column' or 'row column 1' for each one, bare or under a libldpc header",
        List.of(ReadOptions.ORIENTATION, RowList.BASE));
  }

  static boolean fitsTriples(Sample sample) {
    return sample.count() > 3
        && sample.width(0) == 3
        && sample.isRectangularFrom(0)
        && Frame.isBinary(sample, 1, 2)
        && sample.countCells(1, 2, (line, i) -> line.peek(i) == 0) <= 1;
  }

  @Override
  public Match match(MatrixSource source) {
    return Layout.EDGE_LIST.match(source);
  }

  @Override
  protected Code parse(Reading reading) throws IOException {
    var keys = new HashMap<String, Line>();
    var extent = new Extent(reading);
    Line first = walk(reading, keys, false, 0, extent);
    if (keys.containsKey("nc")) {
      return keyed(reading, keys, extent.count);
    }
    // Sorted entries do not start in the last row and column, so a line that does gives the sizes.
    boolean header =
        extent.count > 2
            && first.whole(0) == extent.rows
            && first.whole(1) == extent.columns
            && (first.size() == 2 || first.whole(2) != 1);
    if (header && first.size() == 3 && first.whole(2) != 0 && first.whole(2) != extent.count - 1) {
      throw first.error(
          "the header gives %d entries, but %d follow".formatted(first.whole(2), extent.count - 1));
    }
    int base = reading.option(RowList.BASE).orElse(extent.zero ? 0 : 1);
    int more = header ? 0 : 1 - base;
    reading.requireSize(0, extent.rows + more, extent.columns + more, extent.count);
    reading.note(
        "each line is taken as a row and a column, counted from %d, and the size from %s; --read base=%d counts from %d"
            .formatted(
                base, header ? "line " + first.number() : "the largest", 1 - base, 1 - base));
    ParityCheckMatrix matrix =
        Entries.collect(
            reading,
            (int) (extent.rows + more),
            (int) (extent.columns + more),
            entries -> walk(reading, keys, header, base, entries));
    return reading.orientedBySize(matrix, Orientation.ROWS_FIRST);
  }

  private static Code keyed(Reading reading, Map<String, Line> keys, long count)
      throws IOException {
    long columns = value(reading, keys, "nc");
    long rows = value(reading, keys, "mc");
    reading.requireSize(0, rows, columns, count);
    if (keys.containsKey("nnz") && value(reading, keys, "nnz") != count) {
      throw reading.error(
          "nnz is %d, but %d entries follow".formatted(value(reading, keys, "nnz"), count));
    }
    Line shortened = keys.get("shorten");
    if (shortened != null && shortened.size() > 0) {
      throw shortened.error("shortened positions cannot be read; remove their columns from H");
    }
    int base = reading.option(RowList.BASE).orElse(0);
    Code code =
        reading.oriented(
            Entries.collect(
                reading,
                (int) rows,
                (int) columns,
                entries -> walk(reading, keys, false, base, entries)));
    Line punctured = keys.get("puncture");
    return punctured == null
        ? code
        : code.withPunctured(
            IntStream.range(0, punctured.size())
                .map(
                    i ->
                        punctured.within(
                                i, base, code.length() - 1 + base, "the punctured position")
                            - base)
                .toArray());
  }

  private static long value(Reading reading, Map<String, Line> keys, String key) {
    Line line = keys.get(key);
    if (line == null) {
      throw reading.error("the header has no line '" + key + ":'");
    }
    return line.expect(1, "the value of " + key).whole(0);
  }

  /** Gathers the keys, passes on the entries, and returns the first line of numbers. */
  private static Line walk(
      Reading reading, Map<String, Line> keys, boolean header, int base, Entries entries)
      throws IOException {
    try (var lines = new Lines(reading.source())) {
      Line first = lines.require("the entries");
      while (!first.isNumber(0)) {
        var key = KEY.matcher(first.text());
        if (key.matches()) {
          keys.put(key.group(1), values(reading, first, key.group(2), key.group(3)));
        } else if (!Titles.isTitle(first, lines.peek(0))) {
          break;
        }
        first = lines.require("the entries");
      }
      int width = first.size() == 3 ? 3 : 2;
      for (Line line = header ? lines.next() : first; line != null; line = lines.next()) {
        line.expect(width, width == 3 ? "row, column and value" : "row and column");
        entries.accept(
            line.number(),
            line.whole(0) - base,
            line.whole(1) - base,
            width == 3 ? line.real(2) : 1);
      }
      return first;
    }
  }

  private static Line values(Reading reading, Line line, @Nullable String count, String text) {
    var values = new Line(reading.source(), line.number(), text);
    return count == null
        ? values
        : values.expect(
            Integer.parseInt(count.substring(1, count.length() - 1)), "as the brackets say");
  }
}
