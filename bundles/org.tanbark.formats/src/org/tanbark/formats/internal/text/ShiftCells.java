package org.tanbark.formats.internal.text;

import java.util.regex.Pattern;
import org.tanbark.formats.internal.Shifts;

/**
 * The cells of a shift table: -1 or - for a zero block, a shift, or several joined by + or &amp;.
 */
final class ShiftCells {
  private static final Pattern SEVERAL = Pattern.compile("\\d{1,9}([&+]\\d{1,9}){1,99}");

  private ShiftCells() {}

  /** Whether a cell can only be from a shift table. */
  static boolean isTelltale(Line line, int i) {
    long value = line.peek(i);
    return value == -1
        || (value == Line.NOT_WHOLE
            && (line.cell(i).equals("-") || SEVERAL.matcher(line.cell(i)).matches()));
  }

  /** Adds the cells from {@code first} on as one block row. */
  static void addRow(Shifts shifts, int row, Line line, int first) {
    for (int cell = first; cell < line.size(); cell++) {
      int column = cell - first;
      long value = line.peek(cell);
      if (value >= 0) {
        shifts.add(line.number(), row, column, value);
      } else if (!isTelltale(line, cell)) {
        throw line.error(
            "entry %d is %s, but a shift table has shifts from 0, and -1 for a zero block"
                .formatted(cell + 1, line.quote(cell)));
      } else if (value != -1 && !line.cell(cell).equals("-")) {
        for (String shift : line.cell(cell).split("[&+]", -1)) {
          shifts.add(line.number(), row, column, Long.parseLong(shift));
        }
      }
    }
  }
}
