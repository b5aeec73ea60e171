package org.tanbark.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tanbark.core.Progress;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;

class BaselineTest {
  private final Catalog catalog = Catalog.discover();

  @Test
  void itMatchesTheDimensionAndNotTheNumberOfChecks() {
    Code random = Baseline.of(catalog, catalog.construct("pg:q=8")).orElseThrow().code();
    assertEquals(List.of(73, 45), List.of(random.length(), random.dimension()));
  }

  @Test
  void aPuncturedCodeIsMatchedByWhatItTransmits() {
    Code code = catalog.construct("pg:q=8").withPunctured(0, 1, 2);
    Code random = Baseline.of(catalog, code).orElseThrow().code();
    assertEquals(List.of(70, 45), List.of(random.length(), random.dimension()));
  }

  @Test
  void aRandomCodeIsNotComparedWithItself() {
    Code code = catalog.construct("random:n=60,m=30");
    assertNotEquals(code.matrix(), Baseline.of(catalog, code).orElseThrow().code().matrix());
  }

  @Test
  void aDimensionOutOfReachIsSaid() {
    // With two checks every random column is 11, so the rank is 1.
    Baseline baseline =
        Baseline.of(catalog, Code.of(ParityCheckMatrix.of("110", "011"))).orElseThrow();
    assertFalse(baseline.exact());
    assertTrue(baseline.describe().contains("no random code that was tried has k = 1"));
  }

  @Test
  void theRangeBeginsBeforeTheWaterfallAndEndsAfterIt() {
    // An independent simulator gives this code a FER of 0.35 at 3 dB and of 0.02 at 4 dB.
    List<Code> codes = List.of(catalog.construct("type1b:q=16"));
    var range = EbN0Range.choose(catalog, codes, StudyDefaults.decoder(catalog), Progress.NONE);
    assertTrue(range.first() >= 1.5 && range.first() < 3 && range.last() >= 5.5, range.text());
  }
}
