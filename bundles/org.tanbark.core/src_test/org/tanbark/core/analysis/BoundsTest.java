package org.tanbark.core.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class BoundsTest {
  @Test
  void anIntervalIsRoundedOutwardsSoThatItNeverLooksExact() {
    var bounds = new Bounds(7.99996, "", 8.00001, "");
    assertFalse(bounds.isExact());
    assertEquals("7.9999..8.0001", bounds.describe());
  }

  @Test
  void boundsWithoutAWitnessAreOpenAbove() {
    assertEquals(">= 33", new Bounds(33, "", Double.POSITIVE_INFINITY, "").describe());
  }

  @Test
  void boundsThatCrossAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> new Bounds(9, "", 8, ""));
  }
}
