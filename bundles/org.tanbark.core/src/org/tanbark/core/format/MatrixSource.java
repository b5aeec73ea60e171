package org.tanbark.core.format;

import java.io.InputStream;

/** The content of a matrix file, and its name for messages. */
public final class MatrixSource {
  private final String name;
  private final byte[] bytes;

  public MatrixSource(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes.clone();
  }

  public String name() {
    return name;
  }

  public InputStream open() {
    return new java.io.ByteArrayInputStream(bytes);
  }
}
