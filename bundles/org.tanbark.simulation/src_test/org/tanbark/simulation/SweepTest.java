package org.tanbark.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SweepTest {
  @Test
  void stepsAreDecimalAndIncludeTheEnd() {
    assertEquals(List.of(0.0, 0.1, 0.2, 0.3), Sweep.parse("0:0.1:0.3"));
    assertEquals(List.of(-1.0, 0.5, 7.0, 1e-3), Sweep.parse("-1:1.5:1, 7,1e-3"));
    assertEquals(List.of(0.03, 0.02, 0.01), Sweep.parse("0.03:-0.01:0.01"));
  }

  @Test
  void aSweepThatIsMalformedOrEndlessIsRefused() {
    Map.of(
            "1:5",
            "FIRST:STEP:LAST",
            "1:0:5",
            "never reaches",
            "5:1:1",
            "never reaches",
            "0:1e-9:1",
            "more than 1000",
            "NaN",
            "not a number",
            "1,,2",
            "not a number",
            "1e999",
            "not a number")
        .forEach((text, cause) -> Toy.assertRefused(cause, () -> Sweep.parse(text)));
  }

  @Test
  void aCommandLineKeepsAnAwkwardFileNameAsOneWord() {
    Plan plan = Toy.plan(StopRule.of(StopRule.UNLIMITED, 500), 0.1, 0.25);

    assertEquals(
        "tanbark simulate './-it'\\''s $HOME; *.alist' --decoder signs --channel flips --p 0.1,0.25 --errors none --max-frames 500 --seed 1",
        plan.commandLine(List.of("-it's $HOME; *.alist")));
  }
}
