package org.tanbark.core.code;

import java.util.Locale;
import org.tanbark.core.InvalidInputException;

/** The largest inputs that Tanbark takes. Check a declared size before taking memory for it. */
public final class Limits {
  public static final int MAX_ROWS_OR_COLUMNS = 2_000_000;
  public static final int MAX_ONES = 50_000_000;

  /** The largest file, after decompression. */
  public static final long MAX_FILE_BYTES = 512L << 20;

  private Limits() {}

  /** Whether a matrix is within the limits. Sizes are doubles so that products cannot overflow. */
  public static boolean allow(double rows, double columns, double ones) {
    return rows <= MAX_ROWS_OR_COLUMNS && columns <= MAX_ROWS_OR_COLUMNS && ones <= MAX_ONES;
  }

  /** Refuses a matrix past the limits, naming the size and the limit. */
  public static void require(double rows, double columns, double ones) {
    require(columns, MAX_ROWS_OR_COLUMNS, "columns");
    require(rows, MAX_ROWS_OR_COLUMNS, "rows");
    require(ones, MAX_ONES, "ones");
  }

  private static void require(double size, int limit, String what) {
    if (size > limit) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT, "a matrix with %,.0f %s is past the limit of %,d", size, what, limit));
    }
  }
}
