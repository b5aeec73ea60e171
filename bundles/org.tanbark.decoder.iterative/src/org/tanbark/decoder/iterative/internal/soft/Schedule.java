package org.tanbark.decoder.iterative.internal.soft;

import org.tanbark.core.service.Parameter;

/** When a check's messages reach the other checks. */
enum Schedule {
  /** In the next iteration. */
  FLOODING,
  /** At once. Checks take their turns in the order of the rows. */
  LAYERED;

  static final Parameter<Schedule> PARAMETER =
      Parameter.choice("schedule", "Update all checks at once, or row by row", Schedule.class)
          .withDefault(FLOODING);
}
