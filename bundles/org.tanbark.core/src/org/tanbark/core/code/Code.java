package org.tanbark.core.code;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tanbark.core.InvalidInputException;

/** An immutable binary linear code. Its rank, girth and encoder are computed once, on first use. */
public final class Code {
  /** What follows from the matrix alone, shared by the copies that the with-methods make. */
  private record Derived(Once<Integer> rank, Once<Optional<Cycle>> cycle, Once<Encoder> encoder) {}

  private final ParityCheckMatrix matrix;
  private final Derived derived;
  private final String origin;
  private final int[] punctured;
  private final List<Hint> hints;
  private final List<String> notes;

  private Code(
      ParityCheckMatrix matrix,
      Derived derived,
      String origin,
      int[] punctured,
      List<Hint> hints,
      List<String> notes) {
    this.matrix = matrix;
    this.derived = derived;
    this.origin = origin;
    this.punctured = punctured;
    this.hints = hints;
    this.notes = notes;
  }

  public static Code of(ParityCheckMatrix matrix) {
    var derived =
        new Derived(
            new Once<>(() -> Rank.of(matrix)),
            new Once<>(() -> Girth.shortestCycle(matrix)),
            new Once<>(() -> Encoder.of(matrix)));
    return new Code(matrix, derived, "matrix", new int[0], List.of(), List.of());
  }

  /** This code, known by the spec or the file that it came from. */
  public Code withOrigin(String origin) {
    return new Code(matrix, derived, origin, punctured, hints, notes);
  }

  /** This code with exactly these positions left untransmitted. */
  public Code withPunctured(int... positions) {
    int[] sorted = Arrays.stream(positions).distinct().sorted().toArray();
    for (int position : sorted) {
      if (position < 0 || position >= length()) {
        throw new InvalidInputException(
            "punctured position " + position + " is not from 0 to " + (length() - 1));
      }
    }
    if (sorted.length == length()) {
      throw new InvalidInputException("every position is punctured, so nothing would be sent");
    }
    return new Code(matrix, derived, origin, sorted, hints, notes);
  }

  /** This code with more hints. */
  public Code withHints(List<? extends Hint> more) {
    return new Code(
        matrix,
        derived,
        origin,
        punctured,
        Stream.<Hint>concat(hints.stream(), more.stream()).toList(),
        notes);
  }

  /** This code with one more line for the user: a guess that was made, or a claim that fails. */
  public Code withNote(String note) {
    return new Code(
        matrix,
        derived,
        origin,
        punctured,
        hints,
        Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  public ParityCheckMatrix matrix() {
    return matrix;
  }

  /** The spec, or the path as the user gave it. */
  public String origin() {
    return origin;
  }

  /** The punctured positions, ascending. */
  public int[] punctured() {
    return punctured.clone();
  }

  /** The hints of one kind; {@code Hint.class} gives all. */
  public <H extends Hint> List<H> hints(Class<H> kind) {
    return hints.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public List<String> notes() {
    return notes;
  }

  /** The number of code bits, n, punctured ones included. */
  public int length() {
    return matrix.columns();
  }

  public int transmittedLength() {
    return length() - punctured.length;
  }

  /** The rank of the matrix over GF(2). */
  public int rank() {
    return derived.rank().get();
  }

  /** The dimension, k = n - rank. */
  public int dimension() {
    return length() - rank();
  }

  /** The dimension over the number of transmitted bits. */
  public double rate() {
    return (double) dimension() / transmittedLength();
  }

  /** A shortest cycle of the Tanner graph; empty for a forest. */
  public Optional<Cycle> shortestCycle() {
    return derived.cycle().get();
  }

  /** The length of a shortest cycle; empty for a forest. */
  public OptionalInt girth() {
    return shortestCycle().stream().mapToInt(Cycle::length).findAny();
  }

  /** The {@link TreeBound} on d_min and w_min, from the measured girth. */
  public int treeBound() {
    return TreeBound.of(
        IntStream.range(0, length()).map(matrix::columnDegree).min().orElseThrow(), girth());
  }

  public Encoder encoder() {
    return derived.encoder().get();
  }

  @Override
  public String toString() {
    return origin;
  }
}
