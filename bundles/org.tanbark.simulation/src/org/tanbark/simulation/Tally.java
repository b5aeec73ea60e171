package org.tanbark.simulation;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The outcome of consecutive frames.
 *
 * @param failures the first few failures, by frame
 * @param marks the counts up to and including each of the first errors. A shard has them, so that a
 *     merge can end the point at the very error where the unsharded run ends it.
 */
public record Tally(Counts counts, List<Failure> failures, List<Counts> marks)
    implements Serializable {
  public static final Tally NONE = new Tally(Counts.NONE, List.of(), List.of());

  public Tally {
    failures = List.copyOf(failures);
    marks = List.copyOf(marks);
  }

  /**
   * These frames and those that follow them, with no failure added beyond {@code keep}, nor after
   * one that was not kept.
   */
  public Tally then(Tally next, int keep) {
    int room = failures.size() < counts.frameErrors() ? 0 : Math.max(0, keep - failures.size());
    Stream<Failure> added = next.failures.stream().limit(room);
    Stream<Counts> shifted =
        marks.size() == counts.frameErrors()
            ? next.marks.stream().map(counts::plus)
            : Stream.empty();
    return new Tally(
        counts.plus(next.counts),
        next.failures.isEmpty() ? failures : Stream.concat(failures.stream(), added).toList(),
        next.marks.isEmpty() ? marks : Stream.concat(marks.stream(), shifted).toList());
  }
}
