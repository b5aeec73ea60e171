package org.tanbark.workspace;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.Tanbark;
import org.tanbark.core.io.AtomicFile;

/** Reads and writes the workspace's own small JSON files. */
final class Documents {
  private static final int FORMAT_VERSION = 1;
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Documents() {}

  /** An empty document of one kind. */
  static ObjectNode create(String kind) {
    return MAPPER.createObjectNode().put("formatVersion", FORMAT_VERSION).put("kind", kind);
  }

  static void write(JsonNode document, Path file) throws IOException {
    AtomicFile.write(file, document.toPrettyString() + "\n");
  }

  /** A document of this kind, in a version that this release knows. */
  static JsonNode read(Path file, String kind) {
    JsonNode root = parse(file);
    if (!root.path("kind").asText().equals(kind) || !root.path("formatVersion").isInt()) {
      throw new InvalidInputException(file + " is not a Tanbark " + kind + " file");
    }
    Tanbark.requireKnownFormat(file.toString(), root.path("formatVersion").asInt(), FORMAT_VERSION);
    return root;
  }

  static JsonNode parse(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return MAPPER.readTree(in);
    } catch (JsonProcessingException e) {
      throw new InvalidInputException(
          file
              + " is cut short or damaged"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr()),
          e);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    }
  }

  /** The values of an object as text. */
  static Map<String, String> texts(JsonNode object) {
    var texts = new TreeMap<String, String>();
    object.properties().forEach(field -> texts.put(field.getKey(), field.getValue().asText()));
    return texts;
  }
}
