package org.tanbark.core.decoding;

import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Service;

/** A family of binary-input memoryless channels, with one number that a sweep varies. */
public interface Channel extends Service {
  /** What the points of a sweep are. */
  enum Axis {
    /** Eb/N0 in dB: the option {@code --ebn0} and the JSON key {@code ebn0}. */
    EBN0,
    /** A probability: the option {@code --p} and the JSON key {@code p}. */
    P
  }

  Axis axis();

  /**
   * The channel at one point, for a code of this rate.
   *
   * @throws org.tanbark.core.InvalidInputException if the point is out of range
   */
  Noise at(double point, double rate, Arguments arguments);
}
