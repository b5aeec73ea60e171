package org.tanbark.core.format;

import java.util.BitSet;
import java.util.Map;
import java.util.regex.Pattern;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Limits;
import org.tanbark.core.service.Parameter;

/**
 * The reading options that formats share. Each has a command-line option of its name. A format
 * lists those that it takes among its parameters; the input format and puncturing apply to all.
 */
public final class ReadOptions {
  /** What a file gives first, or on each line: the rows of H (checks) or its columns (bits). */
  public enum Orientation {
    ROWS_FIRST,
    COLUMNS_FIRST
  }

  public static final Parameter<String> INPUT_FORMAT =
      Parameter.text("input-format", "The file's format, if its content leaves a doubt").optional();

  public static final Parameter<String> PUNCTURE =
      Parameter.text("puncture", "Positions that are not sent, from 0, such as 0-103,200; or none")
          .optional();

  public static final Parameter<Integer> LIFTING =
      Parameter.integer("lifting", "Lifting size Z of a shift table", 1, Limits.MAX_ROWS_OR_COLUMNS)
          .optional();

  public static final Parameter<Orientation> ORIENTATION =
      Parameter.choice(
              "orientation",
              "Whether the file's rows, or its first lists, are the rows of H or its columns",
              Orientation.class)
          .optional();

  public static final Parameter<String> VARIABLE =
      Parameter.text("variable", "The variable that holds H, in a file with several").optional();

  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  private ReadOptions() {}

  /** The code with the punctured positions that the options name, if they name any. */
  public static Code puncture(Code code, Map<String, String> options) {
    String list = options.get(PUNCTURE.name());
    if (list == null) {
      return code;
    }
    var positions = new BitSet();
    if (!list.strip().equalsIgnoreCase("none")) {
      for (String item : list.strip().split("[,\\s]+", -1)) {
        addRange(item, code.length(), positions);
      }
    }
    return code.withPunctured(positions.stream().toArray());
  }

  private static void addRange(String item, int length, BitSet positions) {
    var range = RANGE.matcher(item);
    if (!range.matches()) {
      throw new InvalidInputException(
          "puncture takes positions and ranges such as 0-103,200, but has '" + item + "'");
    }
    int first = Integer.parseInt(range.group(1));
    int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
    if (first > last || last >= length) {
      throw new InvalidInputException(
          "cannot puncture " + item + ": positions run upwards from 0 to " + (length - 1));
    }
    positions.set(first, last + 1);
  }
}
