package org.tanbark.report.internal.draw;

import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Keeps a user's text as text in each language that it is written into. */
public final class Escape {
  private Escape() {}

  /** One line: control characters become spaces, and what XML forbids becomes U+FFFD. */
  public static String line(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
        .replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
  }

  /** For the content or a quoted attribute of an SVG or HTML element. */
  public static String xml(String text) {
    return map(text, c -> "&<>\"'".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c));
  }

  /** Braces also keep a comma or a bracket from being read as syntax, and hyphens from joining. */
  public static String latex(String text) {
    return map(
            text,
            c ->
                switch (c) {
                  case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                  case '\\' -> "\\textbackslash{}";
                  case '^' -> "\\textasciicircum{}";
                  case '~' -> "\\textasciitilde{}";
                  case '<' -> "\\textless{}";
                  case '>' -> "\\textgreater{}";
                  case '|' -> "\\textbar{}";
                  case '`' -> "\\textasciigrave{}";
                  case '"' -> "\\texttt{\\char34}";
                  case '[', ']' -> "{" + (char) c + "}";
                  default -> LatexLetters.of(c);
                })
        .replaceAll("-(?=-)", "-{}");
  }

  /** A quoted field. A leading apostrophe keeps a spreadsheet from running it as a formula. */
  public static String csv(String text) {
    String guard = text.matches("(?s)\\s*[=+@-].*") ? "'" : "";
    return '"' + guard + text.replace("\"", "\"\"") + '"';
  }

  /** An underscore inside a word, as in d_min, means nothing to Markdown and is left alone. */
  public static String markdown(String text) {
    return line(text).replaceAll("[\\\\`*\\[\\]<|~&#$]|(?<!\\w)_|_(?!\\w)", "\\\\$0");
  }

  private static String map(String text, IntFunction<String> each) {
    return line(text).codePoints().mapToObj(each).collect(Collectors.joining());
  }
}
