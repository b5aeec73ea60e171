package org.tanbark.formats.internal;

import org.tanbark.core.code.Limits;

/** What one pass over a named array shows: its size, and the kind of its values. */
final class Variable implements Entries {
  private final String name;
  private final long rows;
  private final long columns;
  private final boolean sparse;
  private long ones;
  private long blanks;
  private boolean whole = true;
  private double firstOther;
  private int firstOtherLine;

  Variable(String name, long rows, long columns, boolean sparse) {
    this.name = name;
    this.rows = rows;
    this.columns = columns;
    this.sparse = sparse;
  }

  @Override
  public void accept(int line, long row, long column, double value) {
    if (value == 1) {
      ones++;
    } else if (value != 0) {
      blanks += value == -1 ? 1 : 0;
      whole &= value >= -1 && value <= Integer.MAX_VALUE && value == Math.rint(value);
      if (firstOther == 0) {
        firstOther = value;
        firstOtherLine = line;
      }
    }
  }

  String name() {
    return name;
  }

  /** The name without the structures around it, and without the number of a namesake. */
  String shortName() {
    return name.substring(name.lastIndexOf('.') + 1).replaceFirst("#\\d+$", "");
  }

  long rows() {
    return rows;
  }

  long columns() {
    return columns;
  }

  /** The number of ones, or of circulants in a shift table. */
  long weight() {
    return isBinary() ? ones : rows * columns - blanks;
  }

  boolean fitsLimits() {
    return Limits.allow((double) rows, (double) columns, 0);
  }

  boolean isBinary() {
    return firstOther == 0;
  }

  boolean couldBeShifts() {
    return !isBinary() && whole && !sparse;
  }

  /** Whether this looks like a code's matrix whatever its name: no vector, and not all zeros. */
  boolean isCandidate() {
    return rows > 1
        && columns > 1
        && (!fitsLimits() || (isBinary() ? ones > 0 : couldBeShifts() && blanks > 0));
  }

  /** The first value that is neither 0 nor 1. */
  String firstOther() {
    return Entries.plain(firstOther);
  }

  int firstOtherLine() {
    return firstOtherLine;
  }

  @Override
  public String toString() {
    return name + " (" + rows + " x " + columns + ")";
  }
}
