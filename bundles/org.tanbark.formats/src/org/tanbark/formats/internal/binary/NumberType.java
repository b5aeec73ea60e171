package org.tanbark.formats.internal.binary;

/** The number types of NumPy and MATLAB. */
enum NumberType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  FLOAT16(2),
  FLOAT32(4),
  FLOAT64(8);

  final int bytes;

  NumberType(int bytes) {
    this.bytes = bytes;
  }
}
