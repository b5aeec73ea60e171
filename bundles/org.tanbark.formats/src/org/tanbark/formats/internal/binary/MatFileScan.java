package org.tanbark.formats.internal.binary;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tanbark.core.code.Limits;
import org.tanbark.core.format.FileSize;
import org.tanbark.formats.internal.Entries;
import org.tanbark.formats.internal.Reading;
import org.tanbark.formats.internal.Variables;
import org.tanbark.formats.internal.binary.MatElement.Damaged;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/**
 * Streams the numeric arrays of a MAT-file, those in structures and cells too. The library gives
 * the header, the byte order and the inflation. Its own reader is not used, because it takes memory
 * for whatever size a file declares, and rejects the sparse logical matrices that MATLAB writes.
 */
final class MatFileScan {
  @FunctionalInterface
  private interface Roots {
    void accept(MatElement array, boolean compressed) throws IOException;
  }

  private static final int MAX_DEPTH = 32;
  private static final int MAX_DIMENSIONS = 64;
  private static final int INFLATE_BUFFER = 1 << 13;
  private static final int COMPLEX = 0x800;
  private static final int LOGICAL = 0x200;

  private final Reading reading;

  MatFileScan(Reading reading) {
    this.reading = reading;
  }

  /** Adds up the variables' declared sizes, which no later pass reads beyond. */
  void requireWithinLimit() throws IOException {
    long[] total = {0};
    roots(
        (array, _) -> {
          total[0] += array.bytes();
          FileSize.require(reading.source().name(), total[0]);
        });
  }

  void scan(Variables.Visitor visitor) throws IOException {
    roots(
        (array, compressed) -> {
          array(array, "", 0, visitor);
          if (compressed) {
            requireEnd(array.source());
          }
        });
  }

  /** The checksum is tested only when the inflater reaches its end. */
  private static void requireEnd(Source inflated) throws IOException {
    try {
      inflated.skip(Long.BYTES);
    } catch (EOFException end) {
      return;
    }
    throw new Damaged("a variable is longer than it declares");
  }

  private void roots(Roots roots) throws IOException {
    long size = reading.source().size();
    try (Source file = Sources.wrapInputStream(reading.source().open(), INFLATE_BUFFER)) {
      try {
        file.order(Mat5File.readFileHeader(file.order(ByteOrder.LITTLE_ENDIAN)).getByteOrder());
      } catch (IllegalArgumentException e) {
        throw new Damaged("its header is not valid");
      }
      while (file.getPosition() < size) {
        MatElement root = MatElement.next(file, Long.MAX_VALUE);
        FileSize.require(reading.source().name(), root.bytes());
        if (file.getPosition() + root.bytes() > size) {
          throw new EOFException();
        }
        if (root.type() == Mat5Type.Compressed) {
          try (Source inflated = file.readInflated((int) root.bytes(), INFLATE_BUFFER)) {
            roots.accept(MatElement.next(inflated, Long.MAX_VALUE), true);
          }
        } else {
          roots.accept(root, false);
        }
        root.finish();
      }
    }
  }

  private void array(MatElement array, String path, int depth, Variables.Visitor visitor)
      throws IOException {
    if (array.type() != Mat5Type.Matrix) {
      throw new Damaged("a variable is not an array");
    }
    int[] flags = array.bytes() == 0 || depth > MAX_DEPTH ? new int[0] : array.child().integers(2);
    int kind = flags.length == 0 ? 0 : flags[0] & 0xff;
    boolean container = kind == MatlabType.Cell.id() || kind == MatlabType.Structure.id();
    if (container || (kind >= MatlabType.Sparse.id() && kind <= MatlabType.UInt64.id())) {
      int[] sizes = array.child().integers(MAX_DIMENSIONS);
      String name = path + printable(array.child().text());
      if (sizes.length < 2) {
        throw new Damaged(name + " has fewer than two dimensions");
      }
      if (container) {
        members(
            array,
            name,
            sizes,
            kind == MatlabType.Cell.id() ? List.of("") : fields(array),
            depth,
            visitor);
      } else if (sizes.length == 2 && (flags[0] & COMPLEX) == 0 && !name.isEmpty()) {
        long rows = Integer.toUnsignedLong(sizes[0]);
        long columns = Integer.toUnsignedLong(sizes[1]);
        boolean sparse = kind == MatlabType.Sparse.id();
        Entries entries = visitor.array(name, rows, columns, sparse);
        if (entries != null && sparse) {
          sparse(array, sizes[1], (flags[0] & LOGICAL) != 0, entries);
        } else if (entries != null) {
          NumberStream values = array.child().numbers();
          if (values.remaining() != rows * columns) {
            throw new Damaged(
                name
                    + " has "
                    + values.remaining()
                    + " values for its "
                    + rows
                    + " x "
                    + columns
                    + " entries");
          }
          values.denseTo(entries, rows, columns, true);
        }
      }
    }
    array.finish();
  }

  private static String printable(String name) {
    return name.substring(0, Math.min(name.length(), 64))
        .replaceAll("(?s)\\x00.*", "")
        .replaceAll("[^ -~]", "?");
  }

  private static List<String> fields(MatElement struct) throws IOException {
    int[] width = struct.child().integers(1);
    String names = struct.child().text();
    var fields = new ArrayList<String>();
    for (int at = 0;
        width.length == 1 && width[0] > 0 && width[0] <= names.length() - at;
        at += width[0]) {
      fields.add("." + printable(names.substring(at, at + width[0])));
    }
    return fields;
  }

  /** Names members as MATLAB does: c{2}, s.H and s(2).H. */
  private void members(
      MatElement array,
      String name,
      int[] sizes,
      List<String> fields,
      int depth,
      Variables.Visitor visitor)
      throws IOException {
    double count = Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
    for (long i = 1; i <= count && !fields.isEmpty(); i++) {
      for (String field : fields) {
        String index = field.isEmpty() ? "{" + i + "}" : count == 1 ? "" : "(" + i + ")";
        array(array.child(), name + index + field, depth + 1, visitor);
      }
    }
  }

  private void sparse(MatElement array, int columns, boolean logical, Entries entries)
      throws IOException {
    MatElement indices = array.child();
    reading.requireSize(0, 1, 1, indices.numbers().remaining());
    int[] rows = indices.integers(Limits.MAX_ONES);
    int[] starts = array.child().integers(columns + 1L);
    if (starts.length != columns + 1
        || starts[0] != 0
        || starts[columns] > rows.length
        || IntStream.range(0, columns).anyMatch(column -> starts[column] > starts[column + 1])) {
      throw new Damaged("the columns of a sparse matrix are out of order");
    }
    MatElement data = array.child();
    // MATLAB stores a logical in one byte, and yet tags it as a double.
    boolean bytes = logical && data.bytes() < (long) starts[columns] * data.type().bytes();
    NumberStream values = bytes ? data.numbers(NumberType.UINT8) : data.numbers();
    for (int column = 0; column < columns; column++) {
      for (int i = starts[column]; i < starts[column + 1]; i++) {
        entries.accept(0, rows[i], column, values.next());
      }
    }
  }
}
