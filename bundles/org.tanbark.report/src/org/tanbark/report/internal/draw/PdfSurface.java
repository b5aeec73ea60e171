package org.tanbark.report.internal.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.tanbark.core.Tanbark;

/** Writes a one-page vector PDF with its font embedded, as publishers ask. */
public final class PdfSurface extends PathSurface {
  private static final int ROUND_JOIN = 1;

  @FunctionalInterface
  private interface Operators {
    void write() throws IOException;
  }

  private final PDPageContentStream page;
  private final PDType0Font font;

  private PdfSurface(PDPageContentStream page, PDType0Font font) {
    this.page = page;
    this.font = font;
  }

  public static byte[] render(Drawing drawing) throws IOException {
    try (var document = new PDDocument();
        InputStream face = Typeface.open()) {
      var sheet = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
      document.addPage(sheet);
      document.getDocumentInformation().setTitle(drawing.title());
      document.getDocumentInformation().setCreator("Tanbark " + Tanbark.version());
      try (var page = new PDPageContentStream(document, sheet)) {
        page.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height()));
        page.setLineJoinStyle(ROUND_JOIN);
        drawing.paint(new PdfSurface(page, PDType0Font.load(document, face)));
      }
      var bytes = new ByteArrayOutputStream();
      // Object streams would raise the file's version past what pdfLaTeX includes without a
      // warning.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  @Override
  void fill(Shape shape, Color colour) {
    emit(
        () -> {
          page.setNonStrokingColor(colour);
          trace(shape);
          page.fill();
        });
  }

  @Override
  void stroke(Shape shape, Color colour, float width, float[] dashes) {
    emit(
        () -> {
          page.setStrokingColor(colour);
          page.setLineWidth(width);
          page.setLineDashPattern(dashes, 0);
          trace(shape);
          page.stroke();
        });
  }

  @Override
  public void text(double x, double y, String text, double size, int rgb, boolean upwards) {
    emit(
        () -> {
          page.setNonStrokingColor(new Color(rgb));
          page.beginText();
          page.setFont(font, (float) size);
          page.setTextMatrix(
              upwards
                  ? new Matrix(0, -1, -1, 0, (float) x, (float) y)
                  : new Matrix(1, 0, 0, -1, (float) x, (float) y));
          page.showText(Typeface.sans().printable(text));
          page.endText();
        });
  }

  private void trace(Shape shape) throws IOException {
    float[] c = new float[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      switch (path.currentSegment(c)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(c[0], c[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(c[0], c[1]);
        case PathIterator.SEG_CUBICTO -> page.curveTo(c[0], c[1], c[2], c[3], c[4], c[5]);
        case PathIterator.SEG_CLOSE -> page.closePath();
        default -> throw new IllegalArgumentException("PDF has no quadratic curves");
      }
    }
  }

  private static void emit(Operators operators) {
    try {
      operators.write();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
