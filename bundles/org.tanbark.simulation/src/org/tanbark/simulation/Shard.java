package org.tanbark.simulation;

import java.util.regex.Pattern;
import org.tanbark.core.InvalidInputException;

/** Share {@code index}, from 1, of {@code count} consecutive and nearly equal shares of frames. */
public record Shard(int index, int count) {
  /** An unsharded run. */
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    if (index < 1 || index > count) {
      throw new InvalidInputException(
          "there is no shard " + index + "/" + count + ": in I/N, I runs from 1 to N");
    }
  }

  /** Reads I/N. */
  public static Shard parse(String text) {
    var match = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
    if (!match.matches()) {
      throw new InvalidInputException("a shard is I/N, such as 3/16, but found '" + text + "'");
    }
    return new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
  }

  public boolean isWhole() {
    return count == 1;
  }

  /** The index of this share's first frame. */
  public long first(long total) {
    return total / count * (index - 1) + Math.min(index - 1, total % count);
  }

  /** The number of frames in this share. */
  public long size(long total) {
    return total / count + (index <= total % count ? 1 : 0);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
