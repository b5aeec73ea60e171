package org.tanbark.construction.type2.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tanbark.core.algebra.GaloisField;
import org.tanbark.core.code.Hint;

/** The variables of a code as points of a projective space, which turns geometry into hints. */
final class Points {
  private final GaloisField field;
  private final List<int[]> coordinates;
  private final Map<Long, Integer> variableAt = new HashMap<>();

  /** Takes the homogeneous coordinates of each variable in turn. */
  Points(GaloisField field, List<int[]> coordinates) {
    this.field = field;
    this.coordinates = coordinates;
    for (int variable = 0; variable < coordinates.size(); variable++) {
      variableAt.put(key(coordinates.get(variable)), variable);
    }
  }

  /** The points that pass a test, numbered afresh. */
  Points where(Predicate<int[]> test) {
    return new Points(field, coordinates.stream().filter(test).toList());
  }

  /** The word whose ones are the points that pass a test. */
  Hint word(Predicate<int[]> test) {
    return Hint.LightWord.of(
        IntStream.range(0, coordinates.size())
            .filter(v -> test.test(coordinates.get(v)))
            .toArray());
  }

  /**
   * The automorphisms of these maps and of the field, but for those that move nothing. Each map
   * must permute the points.
   */
  List<Hint> automorphisms(List<UnaryOperator<int[]>> maps) {
    UnaryOperator<int[]> frobenius = p -> Arrays.stream(p).map(field::frobenius).toArray();
    return Stream.concat(maps.stream(), Stream.of(frobenius))
        .map(map -> coordinates.stream().mapToInt(p -> variable(map.apply(p))).toArray())
        .filter(image -> IntStream.range(0, image.length).anyMatch(v -> image[v] != v))
        .<Hint>map(Hint.Automorphism::of)
        .toList();
  }

  /** Whether repeating an invertible linear map takes one point through all of them. */
  boolean isOneCycle(UnaryOperator<int[]> map) {
    int steps = 1;
    for (int[] p = map.apply(coordinates.getFirst()); variable(p) != 0; p = map.apply(p)) {
      steps++;
    }
    return steps == coordinates.size();
  }

  private int variable(int[] point) {
    return Objects.requireNonNull(variableAt.get(key(point)), "the map leaves the set of points");
  }

  /** The digits of the multiple whose first non-zero coordinate is 1. */
  private long key(int[] point) {
    int scale = 0;
    long key = 0;
    for (int coordinate : point) {
      if (scale == 0 && coordinate != 0) {
        scale = field.inverse(coordinate);
      }
      key = key * field.order() + field.multiply(scale, coordinate);
    }
    return key;
  }

  /** The coordinates as an array. */
  static int[] point(int... coordinates) {
    return coordinates;
  }
}
