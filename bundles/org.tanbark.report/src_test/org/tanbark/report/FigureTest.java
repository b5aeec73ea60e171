package org.tanbark.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.decoding.Channel;
import org.tanbark.report.internal.chart.BiAwgn;
import org.tanbark.simulation.Curve;

class FigureTest {
  private static final String LABEL = "=1+1, <b>&\"x\" 50% \\input{y}_$";
  private static final Curve CURVE =
      StudyTest.study(Catalog.discover().construct("pg:q=2")).run().curves().getFirst();
  @TempDir Path folder;

  private Path export(String extension) throws IOException {
    Path file = folder.resolve("figure." + extension);
    ErrorRateFigure.of(Channel.Axis.EBN0, List.of(new ErrorRateFigure.Series(LABEL, CURVE, false)))
        .withRates(ErrorRateFigure.Rates.BER)
        .withUncoded(true)
        .withCapacity(true)
        .export(file);
    return file;
  }

  @Test
  void aLabelStaysTextInSvg() throws Exception {
    var document =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(export("svg").toFile());
    assertTrue(document.getDocumentElement().getTextContent().contains(LABEL));
    assertEquals(0, document.getElementsByTagName("b").getLength());
  }

  @Test
  void aLabelStaysTextInPdf() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(export("pdf").toFile())) {
      assertTrue(new PDFTextStripper().getText(pdf).contains(LABEL));
    }
  }

  @Test
  void aLabelIsNoFormulaInCsvAndNoCommandInLatex() throws IOException {
    List<String> csv = Files.readAllLines(export("csv"));
    assertEquals(CURVE.points().size() + 1, csv.size());
    assertTrue(csv.getLast().startsWith("\"'=1+1, <b>&\"\"x\"\" 50%"), csv.getLast());
    assertTrue(
        Files.readString(export("tex")).contains("50\\% \\textbackslash{}input\\{y\\}\\_\\$"));
  }

  @Test
  void aPngIsLargeEnoughToPrint() throws IOException {
    assertTrue(ImageIO.read(export("png").toFile()).getWidth() >= 1000);
  }

  @Test
  void theReferenceCurvesHaveTheirTextbookValues() {
    assertEquals(0.187, BiAwgn.limit(0.5), 0.001);
    assertEquals(0.0786, BiAwgn.uncoded(0, 1), 1e-4);
  }
}
