package org.tanbark.formats.internal.text;

import java.util.List;
import java.util.stream.IntStream;
import org.tanbark.formats.internal.Reading;

/**
 * What stands before lists of positions: "n m" or "m n", perhaps with the width of the lists and
 * padded with zeros, on one line or on a line each.
 *
 * @param lines the number of header lines; 0 if there is no header
 * @param counted whether each list starts with its length
 */
record ListHeader(int lines, long first, long second, boolean counted) {
  /** Fewer lists than this may start with their length by chance. */
  private static final int FEWEST_COUNTED = 8;

  static ListHeader of(Sample sample) {
    int single = (int) sample.lines().stream().takeWhile(line -> line.size() == 1).count();
    boolean stacked = single == 2 || single == 3;
    int lines = stacked ? single : 1;
    long first = sample.value(0, 0);
    long second = stacked ? sample.value(1, 0) : sample.value(0, 1);
    boolean header =
        first > 0
            && second > 0
            && (stacked || hasHeaderShape(sample))
            && bounds(sample, lines, first, second);
    List<Line> lists = sample.from(header ? lines : 0);
    boolean counted =
        lists.size() >= FEWEST_COUNTED
            && lists.stream().allMatch(list -> list.peek(0) == list.size() - 1);
    return new ListHeader(header ? lines : 0, first, second, counted);
  }

  private static boolean hasHeaderShape(Sample sample) {
    int widest = sample.from(1).stream().mapToInt(Line::size).max().orElse(0);
    return (sample.width(0) == 2 && widest > 2)
        || (sample.value(0, 2) == widest
            && IntStream.range(3, sample.width(0)).allMatch(i -> sample.value(0, i) == 0));
  }

  /**
   * A header's larger number is the number of lists or bounds them, which a first list's is not.
   */
  private static boolean bounds(Sample sample, int lines, long first, long second) {
    long larger = Math.max(first, second);
    long lists = sample.count() - (long) lines;
    return lists > 0
        && sample.from(lines).stream()
            .allMatch(line -> IntStream.range(0, line.size()).allMatch(i -> line.peek(i) <= larger))
        && (first > second || lists == first || lists == second || (lists < first && lists > 2));
  }

  /** The header's other number, once one of them is found to be the number of lists. */
  int columns(Reading reading, int lists) {
    if (lists != first && lists != second) {
      throw reading.error(
          "the header gives the sizes %d and %d, but %d lists follow"
              .formatted(first, second, lists));
    }
    long columns = lists == second ? first : second;
    reading.requireSize(0, lists, columns, 0);
    return (int) columns;
  }
}
