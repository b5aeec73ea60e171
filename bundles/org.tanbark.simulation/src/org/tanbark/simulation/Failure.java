package org.tanbark.simulation;

import java.io.Serializable;

/**
 * A frame that was decoded wrongly, and the class of the error.
 *
 * @param frame its index, from which {@link Replay} regenerates it
 * @param bitErrors a, the number of bits that were wrong at the end
 * @param unsatisfiedChecks b, the number of checks that those bits leave unsatisfied
 */
public record Failure(long frame, int bitErrors, int unsatisfiedChecks) implements Serializable {
  public boolean isWrongCodeword() {
    return unsatisfiedChecks == 0;
  }

  /** Such as "(5,3) trapping set" or "wrong codeword at distance 18". */
  public String describe() {
    return isWrongCodeword()
        ? "wrong codeword at distance " + bitErrors
        : "(" + bitErrors + "," + unsatisfiedChecks + ") trapping set";
  }
}
