package org.tanbark.formats.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.tanbark.core.code.Code;
import org.tanbark.core.format.MatrixFormat;
import org.tanbark.core.format.MatrixSource;
import org.tanbark.core.format.ReadOptions;
import org.tanbark.formats.internal.Format;
import org.tanbark.formats.internal.Reading;
import org.tanbark.formats.internal.Shifts;

/** A base matrix of shifts without a lifting size, as standards print it. */
@Component(service = MatrixFormat.class)
public final class ShiftTable extends Format {
  /** In a table with no more columns or rows than these, shifts may count up by chance. */
  private static final int CHANCE_COLUMNS = 5;

  private static final int CHANCE_ROWS = 3;

  public ShiftTable() {
    super(
        "shift-table",
        "Quasi-cyclic shifts without a header, -1 for a zero block; needs the lifting size",
        List.of(ReadOptions.LIFTING, ReadOptions.ORIENTATION, Frame.LABELS));
  }

  @Override
  public Match match(MatrixSource source) {
    return Layout.SHIFT_TABLE.match(source);
  }

  @Override
  protected Code parse(Reading reading) throws IOException {
    Sample sample = Sample.of(reading.source());
    Frame frame = frame(reading, sample);
    var shifts = new Shifts(reading, lifting(reading, sample));
    Table table =
        Table.walk(
            reading,
            frame,
            line -> line.size() - frame.firstCell(),
            (row, line) -> ShiftCells.addRow(shifts, row, line, frame.firstCell()));
    return shifts.liftOriented(table.rows(), table.columns());
  }

  /** The shifts of an array code count up as labels do, but such a table has no zero blocks. */
  private static Frame frame(Reading reading, Sample sample) {
    Frame guess = Frame.guess(sample);
    Optional<Frame.Labels> given = reading.option(Frame.LABELS);
    if (given.isPresent()) {
      return guess.with(given.get());
    }
    boolean corner = guess.top() && sample.width(0) < sample.width(1);
    if (corner || (guess.left() && sample.value(guess.firstLine(), 0) == Line.NOT_WHOLE)) {
      return guess;
    }
    boolean top = guess.top() && sample.width(0) > CHANCE_COLUMNS;
    boolean left = guess.left() && sample.count() > CHANCE_ROWS;
    if ((top || left) && sample.hasShiftMarks()) {
      throw reading.ask(
          sample.lines().getFirst().number(),
          "the first %s counts up, so it may hold labels and not shifts; say --read labels=%s or --read labels=none"
              .formatted(top ? "row" : "column", top ? "top" : "left"),
          Frame.LABELS);
    }
    return guess.with(Frame.Labels.NONE);
  }

  private static int lifting(Reading reading, Sample sample) {
    if (!sample.hasShiftMarks()) {
      for (Line line : sample.lines()) {
        OptionalInt other =
            IntStream.range(0, line.size()).filter(i -> Frame.isOtherNumber(line, i)).findFirst();
        if (other.isPresent()) {
          return Shifts.givenLifting(
              reading,
              line.number(),
              "entry %d is %s, so this is no binary matrix; if it is a table of shifts,"
                  .formatted(other.getAsInt() + 1, line.quote(other.getAsInt())));
        }
      }
    }
    return Shifts.givenLifting(reading, 0, "this is a table of shifts without a header;");
  }
}
