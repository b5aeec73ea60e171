import java.util.List;
import org.tanbark.analysis.AnalysisRunner;
import org.tanbark.analysis.Verdict;
import org.tanbark.core.Progress;
import org.tanbark.core.analysis.Analysis;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.decoding.Channel;
import org.tanbark.core.decoding.Decoder;
import org.tanbark.simulation.Plan;
import org.tanbark.simulation.Point;
import org.tanbark.simulation.Settings;
import org.tanbark.simulation.Simulation;
import org.tanbark.simulation.StopRule;

/** Proves and simulates a code from plain Java, with no OSGi framework. */
final class PlainJava {
  void main() {
    Catalog catalog = Catalog.discover();
    Code code = catalog.load("pg:q=8");

    var distance = catalog.configure(Analysis.class, "distance:count=false");
    var found = AnalysisRunner.unlimited().run(code, List.of(distance), Progress.NONE);
    String verdict = Verdict.of(found).orElseThrow().describe();
    System.out.printf("[%d,%d] %s%n", code.length(), code.dimension(), verdict);

    var plan =
        new Plan(
            List.of(code),
            List.of(catalog.configure(Decoder.class, "min-sum")),
            catalog.configure(Channel.class, "awgn"),
            Settings.of(List.of(3.0, 4.0), StopRule.DEFAULT));
    for (Point point : new Simulation(2).run(plan, Progress.NONE).curves().getFirst().points()) {
      System.out.printf("%.1f dB: FER %.2e%n", point.value(), point.fer());
    }
  }
}
