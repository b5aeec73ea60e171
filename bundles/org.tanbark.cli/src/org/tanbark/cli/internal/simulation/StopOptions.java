package org.tanbark.cli.internal.simulation;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tanbark.simulation.StopRule;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that end a point. */
final class StopOptions {
  @Option(
      names = "--errors",
      paramLabel = "N",
      converter = Limit.class,
      description = "End a point at its N-th frame error, or 'none'. Default: 100.")
  long errors = StopRule.DEFAULT.errors();

  @Option(
      names = "--max-frames",
      paramLabel = "N",
      converter = Limit.class,
      description =
          "End a point after N frames, such as 1e9, or 'none'. With neither this nor --time-limit, a point gets 1e7 frames or 60s, and --target-fer is 1e-7.")
  @Nullable Long maxFrames;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "End a point after this time, such as 30s or 2h.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--target-fer",
      paramLabel = "FER",
      description = "Once a point ends at or below this FER, skip the points with less noise.")
  @Nullable Double targetFer;

  boolean usesDefaultLimits() {
    return maxFrames == null && timeLimit == null;
  }

  StopRule rule() {
    StopRule rule =
        usesDefaultLimits()
            ? StopRule.DEFAULT.withErrors(errors)
            : new StopRule(
                errors,
                Objects.requireNonNullElse(maxFrames, StopRule.UNLIMITED),
                Optional.ofNullable(timeLimit),
                OptionalDouble.empty());
    return targetFer == null ? rule : rule.withTargetFer(targetFer);
  }

  /** Reads a positive count, which may have an exponent, or the word none. */
  static final class Limit implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      if (text.equals("none")) {
        return StopRule.UNLIMITED;
      }
      if (text.matches("\\d+(\\.\\d+)?([eE]\\+?\\d{1,2})?")) {
        BigDecimal value = new BigDecimal(text).stripTrailingZeros();
        if (value.signum() > 0 && value.scale() <= 0) {
          return value.min(BigDecimal.valueOf(StopRule.UNLIMITED)).longValueExact();
        }
      }
      throw new TypeConversionException(
          "'" + text + "' is not a positive whole number such as 500 or 1e9, nor 'none'");
    }
  }
}
