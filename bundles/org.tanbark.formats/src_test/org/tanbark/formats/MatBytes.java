package org.tanbark.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;
import org.tanbark.core.code.ParityCheckMatrix;

/** Builds MAT-files byte by byte, as the MAT-File Format manual lays them out. */
record MatBytes(ByteOrder order) {
  static final int CELL = 1;
  static final int STRUCT = 2;
  static final int SPARSE_LOGICAL = 0x205;
  static final int DOUBLE = 6;

  byte[] file(byte[]... variables) {
    var header = ByteBuffer.allocate(128).order(order);
    header.put("MATLAB 5.0 MAT-file".getBytes(StandardCharsets.US_ASCII));
    header.putShort(124, (short) 0x100).putShort(126, (short) ('M' << 8 | 'I'));
    return join(header.array(), join(variables));
  }

  byte[] array(int flags, String name, int rows, int columns, byte[]... content) {
    return element(
        14, join(integers(6, flags, 0), integers(5, rows, columns), text(name), join(content)));
  }

  /** MATLAB stores small whole doubles as bytes. */
  byte[] dense(String name, ParityCheckMatrix h) {
    byte[] values = new byte[h.rows() * h.columns()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (byte) (h.get(i % h.rows(), i / h.rows()) ? 1 : 0);
    }
    return array(DOUBLE, name, h.rows(), h.columns(), element(2, values));
  }

  byte[] struct(String name, String field, byte[] value) {
    return array(STRUCT, name, 1, 1, integers(5, field.length() + 1), text(field + "\0"), value);
  }

  byte[] compressed(byte[] variable) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(bytes)) {
      out.write(variable);
    }
    return Arrays.copyOf(element(15, bytes.toByteArray()), 8 + bytes.size());
  }

  byte[] integers(int type, int... values) {
    var data = ByteBuffer.allocate(4 * values.length).order(order);
    data.asIntBuffer().put(values);
    return element(type, data.array());
  }

  byte[] element(int type, byte[] data) {
    return ByteBuffer.allocate(8 + (data.length + 7) / 8 * 8)
        .order(order)
        .putInt(type)
        .putInt(data.length)
        .put(data)
        .array();
  }

  private byte[] text(String text) {
    return element(1, text.getBytes(StandardCharsets.US_ASCII));
  }

  private static byte[] join(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
