package org.tanbark.report.internal.draw;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, read from PDFBox's jar so that no installed font is needed. It has the widths of
 * Arial and Helvetica, which a viewer of an SVG file may use in its place.
 */
public final class Typeface {
  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final Typeface SANS = new Typeface();

  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final double em;

  private Typeface() {
    try (InputStream in = open()) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      glyphs = font.getUnicodeCmapLookup();
      em = font.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Typeface sans() {
    return SANS;
  }

  static InputStream open() {
    return Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE), RESOURCE);
  }

  /** The text with each character that the font lacks spelled out, as [U+7801]. */
  String printable(String text) {
    return Escape.line(text)
        .codePoints()
        .mapToObj(
            c ->
                glyphs.getGlyphId(c) != 0
                    ? Character.toString(c)
                    : String.format(Locale.ROOT, "[U+%04X]", c))
        .collect(Collectors.joining());
  }

  /** A character that the font lacks counts as a full em. */
  public synchronized double width(String text, double size) {
    return text.codePoints().map(glyphs::getGlyphId).mapToDouble(this::advance).sum() * size / em;
  }

  /** The outline of printable text that starts at the origin, with y growing downwards. */
  synchronized Path2D outline(String text, double size) {
    var path = new Path2D.Double();
    double x = 0;
    for (int glyph : text.codePoints().map(glyphs::getGlyphId).toArray()) {
      try {
        GlyphData data = font.getGlyph().getGlyph(glyph);
        if (data != null) {
          path.append(
              data.getPath().getPathIterator(AffineTransform.getTranslateInstance(x, 0)), false);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      x += advance(glyph);
    }
    path.transform(AffineTransform.getScaleInstance(size / em, -size / em));
    return path;
  }

  private double advance(int glyph) {
    try {
      return glyph == 0 ? em : font.getAdvanceWidth(glyph);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
