package org.tanbark.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tanbark.core.Progress;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.decoding.Channel;
import org.tanbark.core.decoding.Decoder;

/** Error rates that other simulators measured, met within the sampling error of both. */
class ReferenceCurvesTest {
  private static final Catalog CATALOG = Catalog.discover();
  private static final int ERRORS = 300;

  private static Point simulate(Code code, String decoder, double ebn0, long errors) {
    var plan =
        new Plan(
            List.of(code),
            List.of(CATALOG.configure(Decoder.class, decoder)),
            CATALOG.configure(Channel.class, "awgn"),
            Settings.of(List.of(ebn0), StopRule.of(errors, 10_000_000)));
    return new Simulation(2).run(plan, Progress.NONE).curves().getFirst().points().getFirst();
  }

  private static void assertAgree(
      double expected, long theirErrors, double found, long ourErrors, double sigmas) {
    assertEquals(
        0,
        Math.log(found / expected),
        sigmas * Math.sqrt(1.0 / theirErrors + 1.0 / ourErrors),
        found + " against " + expected);
  }

  /** From an independent double-precision simulator of flooding min-sum. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      type1a:g=10|2.0|4000|1895|7.5729e-02|2.3443e-02
      type1a:g=10|4.0|4000|2704|6.0460e-03|1.6001e-03
      type1b:q=16|3.0|2000|0|3.5199e-01|5.1478e-02
      type1b:q=16|4.0|2000|0|2.2653e-02|3.1689e-03
      pg:q=8|3.0|4000|1216|3.6557e-02|6.6109e-03
      pg:q=8|4.0|4000|1539|2.6914e-03|4.6382e-04
      pg:q=16|3.5|2000|1|3.8024e-02|5.2076e-03
      pg:q=16|4.0|2000|0|3.9940e-03|5.4029e-04
      type2:q=4,layers=4|2.0|4000|383|1.7005e-01|4.2100e-02
      type2:q=4,layers=4|4.0|4000|316|6.6010e-03|1.5532e-03
      """)
  void minSumAgreesWithAPlainSimulator(
      String spec, double ebn0, long errors, long undetected, double fer, double ber) {
    Point point = simulate(CATALOG.construct(spec), "min-sum", ebn0, 1000);
    assertAgree(fer, errors, point.fer(), 1000, 3.5);
    assertAgree(ber, errors, point.ber(), 1000, 4.5);
    double share = (undetected + 1.0) / errors;
    assertEquals(
        share,
        point.counts().undetected() / 1000.0,
        4 * Math.sqrt(share * (1 - share) * (1.0 / errors + 1e-3)));
  }

  /** From AFF3CT's published error rate references, down to the first point below 1e-3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      WIMAX_288_576|sum-product:iterations=100|1.0|137|4.77e-01
      WIMAX_288_576|sum-product:iterations=100|1.5|127|1.16e-01
      WIMAX_288_576|sum-product:iterations=100|2.0|108|1.72e-02
      WIMAX_288_576|sum-product:iterations=100|2.5|101|7.61e-04
      WIMAX_288_576|min-sum:iterations=100,schedule=layered,scale=0.825|1.0|107|4.71e-01
      WIMAX_288_576|min-sum:iterations=100,schedule=layered,scale=0.825|1.5|102|1.34e-01
      WIMAX_288_576|min-sum:iterations=100,schedule=layered,scale=0.825|2.0|101|1.41e-02
      WIMAX_288_576|min-sum:iterations=100,schedule=layered,scale=0.825|2.5|100|6.36e-04
      CCSDS_64_128|sum-product:iterations=50,schedule=layered|1.5|150|5.56e-01
      CCSDS_64_128|sum-product:iterations=50,schedule=layered|2.0|133|3.33e-01
      CCSDS_64_128|sum-product:iterations=50,schedule=layered|2.5|121|1.41e-01
      CCSDS_64_128|sum-product:iterations=50,schedule=layered|3.0|106|4.96e-02
      CCSDS_64_128|sum-product:iterations=50,schedule=layered|3.5|101|1.03e-02
      CCSDS_64_128|sum-product:iterations=50,schedule=layered|4.0|100|1.52e-03
      CCSDS_64_128|sum-product:iterations=50,schedule=layered|4.5|100|2.07e-04
      10GBPS-ETHERNET_1723_2048|min-sum:iterations=30,scale=0.5|3.25|128|3.31e-01
      10GBPS-ETHERNET_1723_2048|min-sum:iterations=30,scale=0.5|3.5|120|7.53e-02
      10GBPS-ETHERNET_1723_2048|min-sum:iterations=30,scale=0.5|3.75|100|4.47e-03
      10GBPS-ETHERNET_1723_2048|min-sum:iterations=30,scale=0.5|4.0|100|1.65e-04
      """)
  void publishedCurvesAreMet(String file, String decoder, double ebn0, long errors, double fer) {
    String corpus = System.getenv("TANBARK_CORPUS");
    assumeTrue(corpus != null, "needs TANBARK_CORPUS");
    int ours = fer < 2e-3 ? 60 : ERRORS;
    assertAgree(
        fer,
        errors,
        simulate(
                CATALOG.load(Path.of(corpus, "aff3ct__" + file + ".alist").toString()),
                decoder,
                ebn0,
                ours)
            .fer(),
        ours,
        3.5);
  }
}
