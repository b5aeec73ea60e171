package org.tanbark.analysis.distance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.tanbark.core.Progress;
import org.tanbark.core.analysis.Analysis;
import org.tanbark.core.analysis.AnalysisContext;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.service.Configured;

/** Runs the services as a front end would. */
final class Analyses {
  static final Catalog CATALOG = Catalog.discover();

  private Analyses() {}

  static Finding run(String spec, Code code) {
    return run(spec, code, AnalysisContext.of(Progress.NONE));
  }

  static Finding run(String spec, Code code, AnalysisContext context) {
    Configured<Analysis> analysis = CATALOG.configure(Analysis.class, spec);
    return analysis.service().run(code, analysis.arguments(), context);
  }

  static void assertExact(int weight, Finding finding) {
    assertEquals(String.valueOf(weight), finding.bounds().orElseThrow().describe());
    assertEquals(weight, finding.witnesses().getFirst().positions().size());
    assertTrue(finding.complete());
  }

  static void assertCounted(int weight, long multiplicity, Finding finding) {
    assertExact(weight, finding);
    assertEquals(multiplicity, finding.fact("multiplicity").orElseThrow());
  }
}
