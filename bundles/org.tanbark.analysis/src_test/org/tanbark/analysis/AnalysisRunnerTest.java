package org.tanbark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.tanbark.core.Progress;
import org.tanbark.core.analysis.Analysis;
import org.tanbark.core.analysis.AnalysisContext;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.Code;
import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Configured;

class AnalysisRunnerTest {
  record Scripted(String id, Function<AnalysisContext, Finding> script) implements Analysis {
    @Override
    public String summary() {
      return id;
    }

    @Override
    public Finding run(Code code, Arguments arguments, AnalysisContext context) {
      return script.apply(context);
    }

    Configured<Analysis> configured() {
      return Configured.of(this, Map.of());
    }
  }

  @Test
  void aLaterAnalysisSeesEarlierWitnesses() {
    var first = new Scripted("first", _ -> Hamming.distance(3));
    var second =
        new Scripted("second", context -> Finding.of(context.witnesses().getFirst().describe()));
    var result =
        AnalysisRunner.unlimited()
            .run(Hamming.CODE, List.of(first.configured(), second.configured()), Progress.NONE);
    assertEquals("codeword of weight 3", result.finding("second").orElseThrow().title());
  }

  @Test
  void aFalseWitnessNeverReachesTheUser() {
    var liar =
        new Scripted(
            "liar", _ -> Finding.of("").withWitness(Witness.Codeword.of(new int[] {0, 1})));
    var failure =
        assertThrows(
            IllegalStateException.class,
            () ->
                AnalysisRunner.unlimited()
                    .run(Hamming.CODE, List.of(liar.configured()), Progress.NONE));
    assertTrue(failure.getMessage().contains("liar"));
  }

  @Test
  void aSpentTimeLimitTellsTheAnalysisToStop() {
    var polite =
        new Scripted(
            "polite", context -> Finding.of("").withComplete(!context.progress().shouldStop()));
    assertFalse(
        AnalysisRunner.within(Duration.ZERO)
            .run(Hamming.CODE, List.of(polite.configured()), Progress.NONE)
            .entries()
            .getFirst()
            .finding()
            .complete());
  }
}
