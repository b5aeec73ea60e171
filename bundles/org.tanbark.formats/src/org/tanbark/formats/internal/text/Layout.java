package org.tanbark.formats.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.tanbark.core.format.MatrixFormat.Match;
import org.tanbark.core.format.MatrixSource;

/**
 * The kinds of text file. Most are nothing but numbers, so they are told apart in this one place,
 * by the shape of their first lines. A broken file goes to the reader that can best say what is
 * wrong with it, and a doubtful one matches several, so that the user is asked.
 */
enum Layout {
  ALIST,
  QC,
  MATRIX_MARKET,
  OCTAVE,
  DENSE,
  SHIFT_TABLE,
  SHIFT_LIST,
  ROW_LIST,
  EDGE_LIST;

  Match match(MatrixSource source) {
    try {
      return source.isText() ? judge(Sample.of(source)).getOrDefault(this, Match.NONE) : Match.NONE;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<Layout, Match> judge(Sample sample) {
    return byKeyword(sample)
        .map(Layout::alone)
        .or(() -> byTwoSizes(sample))
        .or(() -> byThreeSizes(sample))
        .orElseGet(() -> byEntries(sample));
  }

  private Map<Layout, Match> alone() {
    return Map.of(this, Match.CERTAIN);
  }

  private static Map<Layout, Match> either(Layout one, Layout other) {
    return Map.of(one, Match.POSSIBLE, other, Match.POSSIBLE);
  }

  private static Optional<Layout> byKeyword(Sample sample) {
    if (sample.hasComment(MatrixMarket.BANNER)) {
      return Optional.of(MATRIX_MARKET);
    }
    if (sample.hasComment(OctaveText.NAME) && sample.hasComment(OctaveText.TYPE)) {
      return Optional.of(OCTAVE);
    }
    if (sample.hasTitle(EdgeList.COLUMNS_KEY)) {
      return Optional.of(EDGE_LIST);
    }
    return ShiftList.fits(sample) ? Optional.of(SHIFT_LIST) : Optional.empty();
  }

  private static boolean startsWithSizes(Sample sample, int count) {
    return sample.width(0) == count && sample.lines().getFirst().allWithin(1, Long.MAX_VALUE);
  }

  private static boolean isOversized(Sample sample) {
    Line first = sample.lines().getFirst();
    return Math.max(first.peek(0), first.peek(1)) > Lines.MAX_CELLS
        && !(first.isBits(0) && first.isBits(1));
  }

  /** An alist starts with two lines of two numbers. */
  private static Optional<Map<Layout, Match>> byTwoSizes(Sample sample) {
    if (!startsWithSizes(sample, 2) || (sample.count() > 1 && sample.width(1) != 2)) {
      return startsWithSizes(sample, 2) && isOversized(sample)
          ? Optional.of(ALIST.alone())
          : Optional.empty();
    }
    if (!sample.isRectangularFrom(0) || isOversized(sample)) {
      return Optional.of(ALIST.alone());
    }
    if (sample.hasShiftMarks()
        || Frame.guess(sample).with(Frame.Labels.NONE).enclosesBits(sample)) {
      return Optional.empty();
    }
    long n = sample.value(0, 0);
    boolean reduced =
        sample.value(1, 0) == 2
            && (sample.complete() ? sample.count() == n + 2 : sample.count() < n);
    boolean twoByTwo = n == 2 && sample.value(0, 1) == 2 && sample.count() > 3;
    return Optional.of(
        reduced || twoByTwo || sample.count() <= 2
            ? ALIST.alone()
            : Map.of(ALIST, Match.POSSIBLE, EDGE_LIST, Match.POSSIBLE, ROW_LIST, Match.POSSIBLE));
  }

  /** Three numbers head a qc file, with Z last, or a non-binary alist, with q last. */
  private static Optional<Map<Layout, Match>> byThreeSizes(Sample sample) {
    if (!startsWithSizes(sample, 3)) {
      return Optional.empty();
    }
    var header = new ThreeSizes(sample);
    if (header.headsNonBinaryAlist()) {
      return Optional.of(ALIST.alone());
    }
    if (header.headsShifts() || isOversized(sample)) {
      return Optional.of(header.mayHeadDenseRows() ? either(QC, DENSE) : QC.alone());
    }
    return Optional.empty();
  }

  private static Map<Layout, Match> byEntries(Sample sample) {
    long cells = sample.countCells(0, 0, (_, _) -> true);
    long numbers = sample.countCells(0, 0, (line, i) -> line.isNumber(i) || line.isBits(i));
    // Prose has dashes too, but hardly any numbers beside them.
    if (sample.hasShiftMarks() && 16 * numbers > cells) {
      return SHIFT_TABLE.alone();
    }
    if (2 * numbers <= cells) {
      boolean endsWithBits = sample.count() > 0 && sample.lines().getLast().isBits(0);
      return sample.malformed() || endsWithBits ? Map.of(DENSE, Match.POSSIBLE) : Map.of();
    }
    // A few other numbers in rows of uneven length are lost separators, not shifts or positions.
    boolean mistyped =
        !sample.isRectangularFrom(1) && 4 * sample.countCells(0, 0, Frame::isOtherNumber) < cells;
    if (mistyped || Frame.guess(sample).enclosesBits(sample)) {
      return Map.of(DENSE, Match.CERTAIN, SHIFT_TABLE, Match.POSSIBLE);
    }
    if (EdgeList.fitsTriples(sample)) {
      return EDGE_LIST.alone();
    }
    return switch (RowList.likelihood(sample)) {
      case CERTAIN -> Map.of(ROW_LIST, Match.CERTAIN, SHIFT_TABLE, Match.POSSIBLE);
      case POSSIBLE -> either(ROW_LIST, SHIFT_TABLE);
      case NONE -> Map.of(SHIFT_TABLE, Match.POSSIBLE);
    };
  }
}
