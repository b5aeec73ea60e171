package org.tanbark.report.internal.draw;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Characters beyond ASCII, most of which stop pdfLaTeX if they are written as they are. */
final class LatexLetters {
  private static final String SYMBOLS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ≤≥≠≈∞√∈−";
  private static final List<String> NAMES =
      List.of(
          ("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda"
                  + " \\mu \\nu \\xi \\pi \\rho \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega"
                  + " \\Gamma \\Delta \\Theta \\Lambda \\Xi \\Pi \\Sigma \\Phi \\Psi \\Omega"
                  + " \\leq \\geq \\neq \\approx \\infty \\surd \\in -")
              .split(" ", -1));

  /** What its default fonts have, beside letters with the common accents. */
  private static final String KNOWN = "ßæÆøØœŒłŁ°±×÷µ·¹²³§–—‘’“”…→";

  private LatexLetters() {}

  /** Unicode engines get an unknown character itself, and pdfLaTeX its number, as in our PDFs. */
  static String of(int c) {
    String text = Character.toString(c);
    if (SYMBOLS.contains(text)) {
      return "\\ensuremath{" + NAMES.get(SYMBOLS.indexOf(c)) + "}";
    }
    boolean accented =
        c < 0x180
            && Normalizer.normalize(text, Normalizer.Form.NFD)
                .matches("[A-Za-z][\\u0300-\\u030C\\u0327]");
    return c < 0x80 || accented || KNOWN.contains(text)
        ? text
        : String.format(Locale.ROOT, "{\\ifdefined\\Umathchar %s\\else[U+%04X]\\fi}", text, c);
  }
}
