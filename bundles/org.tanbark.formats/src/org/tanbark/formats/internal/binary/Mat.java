package org.tanbark.formats.internal.binary;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.osgi.service.component.annotations.Component;
import org.tanbark.core.code.Code;
import org.tanbark.core.format.MatrixFormat;
import org.tanbark.core.format.MatrixSource;
import org.tanbark.formats.internal.Format;
import org.tanbark.formats.internal.Reading;
import org.tanbark.formats.internal.Variables;
import org.tanbark.formats.internal.Writing;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** MATLAB's MAT-file of level 5, which save writes with -v6 and -v7. H is written sparse. */
@Component(service = MatrixFormat.class)
public final class Mat extends Format {
  private static final String LEVEL_5 = "MATLAB 5.0 MAT-file";

  /** Other files that people call .mat, by their first bytes. */
  private static final Map<String, String> RELATIVES =
      Map.of(
          "MATLAB 7.3 MAT-file", "a MAT-file of version 7.3, which is HDF5",
          "\u0089HDF\r\n", "an HDF5 file",
          "Octave-1-", "a file in Octave's own binary format");

  public Mat() {
    super(
        "mat",
        "MATLAB MAT-file v5 (save -v6 or -v7), dense or sparse, also inside structures",
        Variables.OPTIONS,
        "mat");
  }

  @Override
  public Match match(MatrixSource source) {
    return startsWith(source, LEVEL_5)
            || RELATIVES.keySet().stream().anyMatch(start -> startsWith(source, start))
        ? Match.CERTAIN
        : Match.NONE;
  }

  private static boolean startsWith(MatrixSource source, String text) {
    return source.startsWith(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  @Override
  protected Code parse(Reading reading) throws IOException {
    if (!startsWith(reading.source(), LEVEL_5)) {
      String kind =
          RELATIVES.entrySet().stream()
              .filter(relative -> startsWith(reading.source(), relative.getKey()))
              .map(Map.Entry::getValue)
              .findAny()
              .orElse("no MAT-file of level 5");
      throw reading.error("this is " + kind + "; save it again with save('H.mat', 'H', '-v7')");
    }
    var file = new MatFileScan(reading);
    file.requireWithinLimit();
    return Variables.read(reading, file::scan);
  }

  @Override
  public List<String> write(Code code, OutputStream out) throws IOException {
    Writing.requireFits(id(), code, 12.0 * code.matrix().edges() + 4.0 * code.length());
    try (Sink sink = Sinks.wrapNonSeeking(out).order(ByteOrder.LITTLE_ENDIAN)) {
      Mat5.newWriter(sink)
          .setDeflateLevel(Deflater.NO_COMPRESSION)
          .writeMat(Mat5.newMatFile().addArray("H", new MatSparse(code.matrix())));
    }
    return Writing.dropsPuncturing(id(), code);
  }
}
