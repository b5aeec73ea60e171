package org.tanbark.construction.type1.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tanbark.core.InvalidInputException;

/** A permutation of 0 to size - 1. In cycle notation, (1,15,13) sends 1 to 15 and 13 to 1. */
record Permutation(List<Integer> images) {
  private static final Pattern CYCLE = Pattern.compile("\\G\\s*\\(([^()]*)\\)\\s*");
  private static final Pattern SEPARATOR = Pattern.compile("\\s*,\\s*|\\s+");

  static Permutation of(int[] images) {
    return new Permutation(Arrays.stream(images).boxed().toList());
  }

  /**
   * Reads cycle notation. Points that it leaves out are fixed, so "()" is the identity.
   *
   * @param name what a refusal calls the permutation
   */
  static Permutation parse(String name, String text, int size) {
    int[] images = IntStream.range(0, size).toArray();
    var seen = new BitSet();
    Matcher matcher = CYCLE.matcher(text);
    int end = 0;
    while (matcher.find()) {
      end = matcher.end();
      String inside = matcher.group(1).strip();
      int[] cycle =
          inside.isEmpty()
              ? new int[0]
              : Arrays.stream(SEPARATOR.split(inside, -1))
                  .mapToInt(word -> point(name, word, size))
                  .toArray();
      for (int i = 0; i < cycle.length; i++) {
        if (seen.get(cycle[i])) {
          throw new InvalidInputException(
              name + " names " + cycle[i] + " twice, but its cycles must be disjoint");
        }
        seen.set(cycle[i]);
        images[cycle[i]] = cycle[(i + 1) % cycle.length];
      }
    }
    if (end == 0 || end < text.length()) {
      throw new InvalidInputException(
          name
              + " must be in cycle notation, such as (0,2)(1,3), or () for the identity, but is '"
              + text
              + "'");
    }
    return of(images);
  }

  private static int point(String name, String word, int size) {
    if (!word.matches("[0-9]{1,9}") || Integer.parseInt(word) >= size) {
      throw new InvalidInputException(
          name
              + " permutes the numbers 0 to "
              + (size - 1)
              + " for this g, but names '"
              + word
              + "'");
    }
    return Integer.parseInt(word);
  }

  int apply(int point) {
    return images.get(point);
  }

  /** Cycle notation without the fixed points. */
  @Override
  public String toString() {
    var text = new StringBuilder();
    var seen = new BitSet();
    for (int first = 0; first < images.size(); first++) {
      if (!seen.get(first) && apply(first) != first) {
        text.append('(').append(first);
        for (int point = apply(first); point != first; point = apply(point)) {
          text.append(',').append(point);
          seen.set(point);
        }
        text.append(')');
      }
    }
    return text.isEmpty() ? "()" : text.toString();
  }
}
