package org.tanbark.formats.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.format.ReadOptions;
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
  private final LongStream.Builder circulants = LongStream.builder();
  private long count;
  private long largest;

  public Shifts(Reading reading, int lifting) {
    this.reading = reading;
    this.lifting = lifting;
  }

  /** The lifting size that the user gave. A file's name may suggest one, but names lie. */
  public static int givenLifting(Reading reading, String because) {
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
                reading.ask(0, because + "; give the lifting size Z with --lifting" + hint, asked));
  }

  /** Adds a circulant at a block row and column; {@code line} is for refusals. */
  public void add(int line, int row, int column, long shift) {
    double z = lifting;
    reading.requireSize(line, (row + 1) * z, (column + 1) * z, ++count * z);
    largest = Math.max(largest, shift);
    circulants.add((long) row << 42 | (long) column << 21 | shift % lifting);
  }

  /** The code of a table with so many block rows and columns. */
  public Code lift(int rows, int columns) {
    reading.requireSize(0, (double) rows * lifting, (double) columns * lifting, 0);
    var builder = ParityCheckMatrix.builder(rows * lifting, columns * lifting);
    int mask = (1 << 21) - 1;
    circulants
        .build()
        .forEach(
            packed -> {
              int top = (int) (packed >> 42) * lifting;
              int left = ((int) (packed >> 21) & mask) * lifting;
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
