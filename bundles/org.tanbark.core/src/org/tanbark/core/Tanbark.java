package org.tanbark.core;

/** Facts about this release. */
public final class Tanbark {
  private Tanbark() {}

  /** The release number that result files record. */
  public static String version() {
    return "0.1.0";
  }

  /** Refuses a stored file whose format version is past the newest that this release reads. */
  public static void requireKnownFormat(String name, int formatVersion, int newest) {
    if (formatVersion > newest) {
      throw new InvalidInputException(
          name
              + " has format version "
              + formatVersion
              + ", which needs a newer Tanbark than "
              + version());
    }
  }
}
