package org.tanbark.core;

/** Facts about this release. */
public final class Tanbark {
  private Tanbark() {}

  /** The release number that result files record. */
  public static String version() {
    return "0.1.0";
  }
}
