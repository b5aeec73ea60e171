package org.tanbark.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.tanbark.core.InvalidInputException;

/**
 * The file {@code code.json}, which says what the code of a folder is.
 *
 * @param sha256 the matrix that the folder's results are about
 */
record CodeFile(CodeSource source, String sha256) {
  static final String NAME = "code.json";
  private static final String KIND = "code";

  static CodeFile read(Path folder) {
    Path file = folder.resolve(NAME);
    JsonNode root = Documents.read(file, KIND);
    String sha256 = root.path("sha256").asText();
    if (root.path("spec").isTextual()) {
      return new CodeFile(new CodeSource.Built(root.path("spec").asText()), sha256);
    }
    if (root.path("file").isTextual()) {
      return new CodeFile(
          new CodeSource.Imported(
              root.path("file").asText(), Documents.texts(root.path("options"))),
          sha256);
    }
    throw new InvalidInputException(file + " names neither a spec nor a file");
  }

  void write(Path folder) throws IOException {
    ObjectNode root = Documents.create(KIND);
    switch (source) {
      case CodeSource.Built built -> root.put("spec", built.spec());
      case CodeSource.Imported imported ->
          imported.options().forEach(root.put("file", imported.file()).putObject("options")::put);
    }
    Documents.write(root.put("sha256", sha256), folder.resolve(NAME));
  }
}
