package org.tanbark.formats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tanbark.core.code.Code;

/** Bits as the text that {@link Encoding} and {@link Decoding} take and give. */
final class Bits {
  private Bits() {}

  static String text(byte[] bits) {
    return text(bits, IntStream.range(0, bits.length).toArray());
  }

  /** The bits at some positions. */
  static String text(byte[] bits, int[] positions) {
    var text = new StringBuilder(positions.length);
    for (int position : positions) {
      text.append(bits[position] == 0 ? '0' : '1');
    }
    return text.toString();
  }

  /** The positions that are not punctured, ascending. */
  static int[] sentPositions(Code code) {
    int[] punctured = code.punctured();
    return IntStream.range(0, code.length())
        .filter(position -> Arrays.binarySearch(punctured, position) < 0)
        .toArray();
  }
}
