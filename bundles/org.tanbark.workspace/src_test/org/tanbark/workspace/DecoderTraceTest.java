package org.tanbark.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;

class DecoderTraceTest {
  private static final Code REPETITION = Code.of(ParityCheckMatrix.of("110", "011", "101"));

  @Test
  void oneErrorInThreeIsOutvotedInOneIteration() {
    DecoderTrace trace =
        DecoderTrace.of(REPETITION, Fixtures.minSum(), Received.withErrors(REPETITION, List.of(0)));
    DecoderTrace.Step received = trace.steps().getFirst();
    assertEquals(
        List.of(true, false, true),
        IntStream.range(0, 3).mapToObj(received::isUnsatisfied).toList());
    // Each bit hears the other two: -3 + 3 + 3.
    assertEquals(3f, trace.steps().get(1).belief(0));
    assertEquals("Decoded correctly after 1 iteration", trace.outcome());
  }

  @Test
  void twoErrorsInThreeEndOnTheWrongCodeword() {
    Received frame = Received.withErrors(REPETITION, List.of(0)).flipped(2);
    assertEquals(
        "Failed after 1 iteration: wrong codeword at distance 3",
        DecoderTrace.of(REPETITION, Fixtures.minSum(), frame).outcome());
  }

  @Test
  void aPuncturedBitArrivesAsATieWhichCountsAsWrong() {
    Code code = REPETITION.withPunctured(1);
    DecoderTrace.Step received =
        DecoderTrace.of(code, Fixtures.minSum(), Received.withErrors(code, List.of()))
            .steps()
            .getFirst();
    assertEquals(
        List.of(false, true, false), IntStream.range(0, 3).mapToObj(received::isWrong).toList());
  }
}
