package org.tanbark.formats.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.format.MatrixSource;

/**
 * The start of a text: enough to tell its layout, and cheap enough for every format to take.
 *
 * @param complete whether this is the whole file
 * @param malformed whether it stops at a fault, which the reader will report
 */
record Sample(
    List<String> comments,
    List<Line> titles,
    List<Line> lines,
    boolean complete,
    boolean malformed) {
  private static final int CHARACTERS = 1 << 16;

  /** A line that the budget cuts is kept only among these first ones, for its width. */
  private static final int HEADER_LINES = 3;

  static Sample of(MatrixSource source) throws IOException {
    var comments = new ArrayList<String>();
    var titles = new ArrayList<Line>();
    var data = new ArrayList<Line>();
    try (var lines = new Lines(source, CHARACTERS)) {
      lines.onComment(comments::add);
      titles.addAll(lines.titles());
      for (Line line = lines.next(); line != null; line = lines.next()) {
        data.add(line);
      }
      if (lines.isCut() && data.size() > HEADER_LINES) {
        data.removeLast();
      }
      return new Sample(comments, titles, data, !lines.isCut(), false);
    } catch (InvalidInputException e) {
      return new Sample(comments, titles, data, false, true);
    }
  }

  int count() {
    return lines.size();
  }

  /** The number of cells in a line; 0 past the end. */
  int width(int line) {
    return line < count() ? lines.get(line).size() : 0;
  }

  /** Whether a line has this width, or was cut before that could be seen. */
  boolean hasWidth(int line, long width) {
    boolean cut = !complete && line == count() - 1 && line < HEADER_LINES;
    return cut ? width(line) <= width : width(line) == width;
  }

  /** A cell as by {@link Line#peek}. */
  long value(int line, int cell) {
    return cell < width(line) ? lines.get(line).peek(cell) : Line.NOT_WHOLE;
  }

  List<Line> from(int line) {
    return lines.subList(Math.min(line, count()), count());
  }

  boolean isRectangularFrom(int line) {
    return from(line).stream().allMatch(other -> other.size() == width(line));
  }

  /** The number of cells that pass a test, from a line and a cell on. */
  long countCells(int line, int cell, BiPredicate<Line, Integer> test) {
    return from(line).stream()
        .mapToLong(l -> IntStream.range(cell, l.size()).filter(i -> test.test(l, i)).count())
        .sum();
  }

  boolean hasShiftMarks() {
    return countCells(0, 0, ShiftCells::isTelltale) > 0;
  }

  boolean hasComment(Pattern start) {
    return comments.stream().anyMatch(comment -> start.matcher(comment).lookingAt());
  }

  boolean hasTitle(Pattern part) {
    return titles.stream().anyMatch(title -> part.matcher(title.text()).find());
  }
}
