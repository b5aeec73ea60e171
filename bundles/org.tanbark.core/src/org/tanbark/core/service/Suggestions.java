package org.tanbark.core.service;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what the user probably meant. */
public final class Suggestions {
  private Suggestions() {}

  /** The end of a message about an unknown word: the nearest choice if one is near, and all. */
  public static String forWord(String word, Collection<String> choices) {
    if (choices.isEmpty()) {
      return "there are none to choose from";
    }
    String all = "choose from " + String.join(", ", choices);
    return nearest(word, choices).map(near -> "did you mean '" + near + "'? Or " + all).orElse(all);
  }

  /** The choice within a few keystrokes of the word, if there is one. */
  public static Optional<String> nearest(String word, Collection<String> choices) {
    return choices.stream()
        .min(Comparator.comparingInt(choice -> editDistance(word, choice)))
        .filter(
            choice ->
                editDistance(word, choice) <= Math.max(1, (choice.length() + 1) / 3)
                    || (word.length() > 2 && choice.startsWith(word)));
  }

  private static int editDistance(String word, String choice) {
    String a = word.toLowerCase(Locale.ROOT);
    String b = choice.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
