package org.tanbark.formats.internal.binary;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Source;

/**
 * One tagged element of a MAT-file, with the source at the start of its data.
 *
 * @param end the position after its data and its padding
 */
record MatElement(Source source, Mat5Type type, long bytes, long end) {
  /** A file that breaks the format's rules. */
  static final class Damaged extends IOException {
    private static final long serialVersionUID = 1L;

    Damaged(String cause) {
      super("the MAT-file is damaged: " + cause);
    }
  }

  private static final int MAX_TEXT = 1 << 20;

  /**
   * Reads the next tag, and refuses an element that would not end by the position {@code limit}.
   */
  static MatElement next(Source source, long limit) throws IOException {
    long start = source.getPosition();
    int first = source.readInt();
    // Up to four bytes of data share their eight bytes with the tag.
    boolean packed = first >>> 16 != 0;
    long bytes = packed ? first >>> 16 : Integer.toUnsignedLong(source.readInt());
    Mat5Type type =
        Arrays.stream(Mat5Type.values())
            .filter(known -> known.id() == (first & 0xffff))
            .findAny()
            .orElseThrow(() -> new Damaged("an element has an unknown type"));
    if (source.getPosition() + bytes > limit || (packed && bytes > 4)) {
      throw new Damaged("an element is longer than what holds it");
    }
    long padded = type == Mat5Type.Compressed ? bytes : (bytes + 7) / 8 * 8;
    return new MatElement(source, type, bytes, Math.min(limit, start + 8 + (packed ? 0 : padded)));
  }

  /** The next element inside this one. */
  MatElement child() throws IOException {
    return next(source, end);
  }

  /** Passes over what is left of this element. */
  void finish() throws IOException {
    source.skip(end - source.getPosition());
  }

  NumberStream numbers() throws Damaged {
    return numbers(
        switch (type) {
          case Int8 -> NumberType.INT8;
          case UInt8 -> NumberType.UINT8;
          case Int16 -> NumberType.INT16;
          case UInt16 -> NumberType.UINT16;
          case Int32 -> NumberType.INT32;
          case UInt32 -> NumberType.UINT32;
          case Int64 -> NumberType.INT64;
          case UInt64 -> NumberType.UINT64;
          case Single -> NumberType.FLOAT32;
          case Double -> NumberType.FLOAT64;
          default -> throw new Damaged("an element that should hold numbers does not");
        });
  }

  NumberStream numbers(NumberType stored) {
    return new NumberStream(source::readBytes, source.order(), stored, bytes / stored.bytes);
  }

  /** All of an element with at most so many integers. Memory grows only as they really arrive. */
  int[] integers(long most) throws IOException {
    NumberStream numbers = numbers();
    if (numbers.remaining() > most) {
      throw new Damaged("a list of sizes or indices is too long");
    }
    var values = IntStream.builder();
    while (numbers.remaining() > 0) {
      values.add((int) numbers.nextWhole());
    }
    finish();
    return values.build().toArray();
  }

  /** All of an element that holds names. */
  String text() throws IOException {
    if (bytes > MAX_TEXT) {
      throw new Damaged("a name is too long");
    }
    byte[] text = new byte[(int) bytes];
    source.readBytes(text, 0, text.length);
    finish();
    return new String(text, StandardCharsets.ISO_8859_1);
  }
}
