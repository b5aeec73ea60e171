package org.tanbark.simulation.internal.channel;

import org.osgi.service.component.annotations.Component;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.decoding.Channel;
import org.tanbark.core.decoding.Noise;
import org.tanbark.core.service.Arguments;

/** BPSK in white Gaussian noise of variance 1 / (2 R Eb/N0). The LLR of y is 2 y / variance. */
@Component
public final class Awgn implements Channel {
  /** Well past any use, and well inside the range of a float. */
  private static final int MOST_DECIBELS = 200;

  @Override
  public String id() {
    return "awgn";
  }

  @Override
  public String summary() {
    return "Binary-input additive white Gaussian noise, swept over Eb/N0 in dB";
  }

  @Override
  public Axis axis() {
    return Axis.EBN0;
  }

  @Override
  public Noise at(double point, double rate, Arguments arguments) {
    if (!(Math.abs(point) <= MOST_DECIBELS)) {
      throw new InvalidInputException(
          "Eb/N0 must be from -" + MOST_DECIBELS + " to " + MOST_DECIBELS + " dB, but is " + point);
    }
    double variance = 1 / (2 * rate * StrictMath.pow(10, point / 10));
    return new GaussianNoise((float) (2 / variance), (float) (2 / Math.sqrt(variance)));
  }
}
