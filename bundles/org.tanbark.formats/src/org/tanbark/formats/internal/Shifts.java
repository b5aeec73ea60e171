package org.tanbark.formats.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.format.ReadOptions;
import org.tanbark.core.format.ReadOptions.Orientation;
import org.tanbark.core.service.Parameter;

/**
 * Collects the circulants of a quasi-cyclic matrix, and lifts them. A shift s stands for the Z x Z
 * identity moved s places to the right: row i has its one in column (i + s) mod Z.
 */
public final class Shifts {
  private static final Pattern Z_IN_NAME =
      Pattern.compile("(?i)(?:^|[^a-z])zc?[_=-]?([1-9]\\d{0,4})(?!\\d)[^/\\\\]*$");

  private final Reading reading;
  private final int lifting;

  /** Block row, block column and shift, in 21 bits each. */
  private final LongStream.Builder circulants = LongStream.builder();

  private long count;
  private long largest;

  public Shifts(Reading reading, int lifting) {
    this.reading = reading;
    this.lifting = lifting;
  }

  /** The lifting size that the user gave. A file's name may suggest one, but names lie. */
  public static int givenLifting(Reading reading, int line, String because) {
    var name = Z_IN_NAME.matcher(reading.source().name());
    Parameter<Integer> asked =
        name.find()
            ? ReadOptions.LIFTING.withExample(Integer.valueOf(name.group(1)))
            : ReadOptions.LIFTING;
    String hint = asked.exampleText().map(z -> " (the name suggests " + z + ")").orElse("");
    return reading
        .option(ReadOptions.LIFTING)
        .orElseThrow(
            () ->
                reading.ask(
                    line, because + " give the lifting size Z with --lifting" + hint, asked));
  }

  /** Adds a circulant at a block row and column; {@code line} is for refusals. */
  public void add(int line, int row, int column, long shift) {
    long z = lifting;
    reading.requireSize(line, (row + 1) * z, (column + 1) * z, ++count * z);
    largest = Math.max(largest, shift);
    circulants.add((long) row << 42 | (long) column << 21 | shift % lifting);
  }

  /** The code of a table with so many block rows and columns. */
  public Code lift(int rows, int columns) {
    if (largest <= 1) {
      noteIfNoBlockIsZero(rows, columns);
    }
    return lift(rows, columns, false);
  }

  /** Some tables write 0 for a zero block, and nothing in them shows it. */
  private void noteIfNoBlockIsZero(int rows, int columns) {
    if (count >= (long) rows * columns) {
      reading.note("the entries are taken as shifts, and none is -1: a 0 stands for the identity");
    }
  }

  /** Like {@link #lift} for a table without a header, which may be transposed or no such table. */
  public Code liftOriented(int rows, int columns) {
    Optional<Orientation> given = reading.option(ReadOptions.ORIENTATION);
    if (given.isEmpty() && rows > columns) {
      throw reading.ask(
          0,
          "a shift table with %d rows and only %d columns is unusual; if it is one, say with --orientation whether it is rows-first or columns-first"
              .formatted(rows, columns),
          ReadOptions.ORIENTATION);
    }
    noteIfNoBlockIsZero(rows, columns);
    return lift(rows, columns, given.equals(Optional.of(Orientation.COLUMNS_FIRST)));
  }

  /** Transposing the table moves the blocks and leaves each as it is. */
  private Code lift(int tableRows, int tableColumns, boolean transposed) {
    int rows = transposed ? tableColumns : tableRows;
    int columns = transposed ? tableRows : tableColumns;
    reading.requireSize(0, (long) rows * lifting, (long) columns * lifting, 0);
    var builder = ParityCheckMatrix.builder(rows * lifting, columns * lifting);
    int mask = (1 << 21) - 1;
    circulants
        .build()
        .forEach(
            packed -> {
              int top = ((int) (packed >> (transposed ? 21 : 42)) & mask) * lifting;
              int left = ((int) (packed >> (transposed ? 42 : 21)) & mask) * lifting;
              int shift = (int) packed & mask;
              for (int i = 0; i < lifting; i++) {
                builder.set(top + i, left + (i + shift) % lifting);
              }
            });
    ParityCheckMatrix matrix = builder.build();
    if (matrix.edges() != count * lifting) {
      throw reading.error("a block has the same shift twice, modulo Z = " + lifting);
    }
    if (largest >= lifting) {
      reading.note("shifts up to " + largest + " are reduced modulo Z = " + lifting);
    }
    Code code = Code.of(matrix);
    return lifting == 1 ? code : code.withHints(List.of(new Hint.QuasiCyclic(lifting)));
  }
}
