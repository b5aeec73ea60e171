package org.tanbark.simulation.internal;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Conversions that files, messages and command lines share. */
public final class Units {
  private Units() {}

  public static double seconds(Duration time) {
    return TimeUnit.NANOSECONDS.convert(time) / 1e9;
  }

  public static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  /** A constant as files and options spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
