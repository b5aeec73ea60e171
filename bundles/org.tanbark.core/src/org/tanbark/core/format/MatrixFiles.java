package org.tanbark.core.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.io.AtomicFile;
import org.tanbark.core.service.Arguments;

/** Reads and writes matrix files through the installed formats. */
public final class MatrixFiles {
  private final Catalog catalog;

  public MatrixFiles(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Reads a file in whichever format its content shows, with reading options by name. */
  public Code read(Path file, Map<String, String> options) {
    try {
      var source = new MatrixSource(file.toString(), Files.readAllBytes(file));
      MatrixFormat format =
          catalog.all(MatrixFormat.class).stream()
              .filter(f -> f.match(source) != MatrixFormat.Match.NONE)
              .findFirst()
              .orElseThrow(
                  () -> new InvalidInputException(file + ": no installed format reads this file"));
      return format.read(source, Arguments.of(format, options)).withOrigin(file.toString());
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    }
  }

  /** Replaces a file atomically, and returns a note for each thing that the format drops. */
  public List<String> write(Code code, Path file, String formatId) throws IOException {
    var notes = new ArrayList<String>();
    MatrixFormat format = catalog.get(MatrixFormat.class, formatId);
    AtomicFile.write(file, out -> notes.addAll(format.write(code, out)));
    return notes;
  }
}
