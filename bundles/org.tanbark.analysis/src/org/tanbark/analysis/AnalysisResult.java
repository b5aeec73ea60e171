package org.tanbark.analysis;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.Code;
import org.tanbark.core.service.Spec;

/**
 * What a set of analyses found out about one code.
 *
 * @param entries one for each analysis, in the order that they ran
 */
public record AnalysisResult(Code code, List<Entry> entries) {
  /**
   * One analysis.
   *
   * @param spec the analysis with every setting spelled out
   * @param timeLimit the time that it was given, if it was limited
   */
  public record Entry(String spec, Finding finding, double seconds, Optional<Duration> timeLimit) {
    /** The analysis's id. */
    public String id() {
      return Spec.parse(spec).id();
    }
  }

  public AnalysisResult {
    entries = List.copyOf(entries);
  }

  /** A code about which nothing is known yet. */
  public static AnalysisResult of(Code code) {
    return new AnalysisResult(code, List.of());
  }

  public Optional<Finding> finding(String id) {
    return entries.stream().filter(entry -> entry.id().equals(id)).map(Entry::finding).findAny();
  }

  /** This result with one more entry, which replaces any of the same analysis. */
  public AnalysisResult with(Entry entry) {
    return new AnalysisResult(
        code,
        Stream.concat(
                entries.stream().filter(old -> !old.id().equals(entry.id())), Stream.of(entry))
            .toList());
  }

  /** The witnesses of every entry. */
  public List<Witness> witnesses() {
    return entries.stream().flatMap(entry -> entry.finding().witnesses().stream()).toList();
  }
}
