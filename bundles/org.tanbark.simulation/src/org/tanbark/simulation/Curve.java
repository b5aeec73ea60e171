package org.tanbark.simulation;

import java.util.List;
import java.util.Optional;

/**
 * The points of one code under one decoder, in the order of the sweep.
 *
 * @param decoder the decoder's spec with every setting
 * @param decoderLabel the spec without the settings that are at their defaults
 */
public record Curve(CodeIdentity code, String decoder, String decoderLabel, List<Point> points) {
  public Curve {
    points = List.copyOf(points);
  }

  /** The point at this Eb/N0 or probability, if it has begun. */
  public Optional<Point> at(double value) {
    return points.stream().filter(point -> point.value() == value).findAny();
  }

  public Curve withPoints(List<Point> replaced) {
    return new Curve(code, decoder, decoderLabel, replaced);
  }
}
