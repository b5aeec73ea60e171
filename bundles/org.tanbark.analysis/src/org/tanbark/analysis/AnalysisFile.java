package org.tanbark.analysis;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.Tanbark;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.CodeSummary;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.io.AtomicFile;

/**
 * The stored form of an {@link AnalysisResult}: the keys of {@code tanbark info}, each analysis
 * under its id, the verdict, and the matrix itself, so that the file can be verified on its own.
 */
public final class AnalysisFile {
  private static final int FORMAT_VERSION = 1;
  private static final String KIND = "analysis";

  private AnalysisFile() {}

  /** The result without its matrix, as {@code analyze --json} prints it. */
  public static ObjectNode summary(AnalysisResult result) {
    ObjectNode root =
        JsonNodeFactory.instance
            .objectNode()
            .put("formatVersion", FORMAT_VERSION)
            .put("kind", KIND)
            .put("version", Tanbark.version());
    root.setAll(SummaryJson.of(CodeSummary.of(result.code())));
    ArrayNode keys = root.putArray("analyses");
    for (AnalysisResult.Entry entry : result.entries()) {
      String key =
          root.has(entry.id()) || Set.of("verdict", "matrix", "digest").contains(entry.id())
              ? entry.id() + "Analysis"
              : entry.id();
      keys.add(key);
      root.set(key, FindingJson.write(entry));
    }
    verdict(result).ifPresent(verdict -> root.set("verdict", verdict));
    return root;
  }

  /** The whole document. */
  public static ObjectNode toJson(AnalysisResult result) {
    ObjectNode root = summary(result);
    ObjectNode matrix = root.putObject("matrix");
    Arrays.stream(result.code().punctured()).forEach(matrix.putArray("punctured")::add);
    ArrayNode rows = matrix.putArray("rows");
    for (int[] row : result.code().matrix().rowLists()) {
      Arrays.stream(row).forEach(rows.addArray()::add);
    }
    return root.put("digest", digest(root));
  }

  /** Replaces a file atomically. */
  public static void write(AnalysisResult result, Path file) throws IOException {
    AtomicFile.write(file, toJson(result).toPrettyString() + "\n");
  }

  /** Reads a stored result as it stands; {@link Verification} says whether to believe it. */
  public static AnalysisResult read(Path file) {
    return fromJson(parse(file), file.toString());
  }

  /** Reads a document; {@code name} is for messages. */
  public static AnalysisResult fromJson(JsonNode root, String name) {
    requireSupported(root, name);
    try {
      JsonNode matrix = Fields.object(root, "matrix");
      int[][] rows =
          Fields.array(matrix, "rows").valueStream().map(Fields::indices).toArray(int[][]::new);
      Code code =
          Code.of(ParityCheckMatrix.ofRows(Fields.integer(root, "n"), rows))
              .withOrigin(Fields.text(root, "code"))
              .withPunctured(Fields.indices(Fields.array(matrix, "punctured")));
      List<String> remarks = CodeSummary.of(code).notes();
      for (String note : Fields.texts(root, "notes")) {
        code = remarks.contains(note) ? code : code.withNote(note);
      }
      return new AnalysisResult(
          code,
          Fields.texts(root, "analyses").stream()
              .map(key -> FindingJson.read(Fields.object(root, key)))
              .toList());
    } catch (IndexOutOfBoundsException e) {
      throw new InvalidInputException(
          name + " is damaged: it names a position outside the matrix", e);
    } catch (IllegalArgumentException | InvalidInputException e) {
      throw new InvalidInputException(name + " is damaged: " + e.getMessage(), e);
    }
  }

  /**
   * The analysis document in a file: the file itself, or its {@code analysis} key, as in a study.
   */
  static JsonNode parse(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      JsonNode root =
          new ObjectMapper()
              .enable(
                  DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                  DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
              .readTree(in);
      return !KIND.equals(root.path("kind").asText()) && root.path(KIND).isObject()
          ? root.path(KIND)
          : root;
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new InvalidInputException(
          file
              + line
              + ": not valid JSON: "
              + e.getOriginalMessage().replaceAll("\\s*\\(start marker.*", ""),
          e);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    }
  }

  static void requireSupported(JsonNode root, String name) {
    if (!KIND.equals(root.path("kind").asText()) || !root.path("formatVersion").isInt()) {
      throw new InvalidInputException(
          name + " is not a saved analysis; 'tanbark analyze CODE -o FILE' writes one");
    }
    Tanbark.requireKnownFormat(name, root.path("formatVersion").asInt(), FORMAT_VERSION);
  }

  /** The verdict, if an analysis that bears on it was run. */
  static Optional<ObjectNode> verdict(AnalysisResult result) {
    if (result.finding("distance").isEmpty() && result.finding("pseudoweight").isEmpty()) {
      return Optional.empty();
    }
    return Verdict.of(result)
        .map(
            verdict ->
                JsonNodeFactory.instance
                    .objectNode()
                    .put("outcome", verdict.outcome().name().toLowerCase(Locale.ROOT))
                    .put("text", verdict.describe()));
  }

  /**
   * SHA-256 of every value but the digest, whatever the layout, key order or spelling of numbers.
   * It shows an edit to a claim that has no witness. It is no signature: anyone can compute it.
   */
  static String digest(JsonNode root) {
    var text = new StringBuilder();
    canonical(root.<ObjectNode>deepCopy().without("digest"), text);
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest(text.toString().getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private static void canonical(JsonNode node, StringBuilder text) {
    if (node.isContainerNode()) {
      text.append('[');
      if (node.isObject()) {
        node.propertyStream()
            .sorted(Map.Entry.comparingByKey())
            .forEach(field -> canonical(field.getValue(), text.append(field.getKey()).append(':')));
      } else {
        node.forEach(item -> canonical(item, text));
      }
      text.append(']');
    } else {
      text.append(
          node.isNumber() && Double.isFinite(node.asDouble())
              ? node.decimalValue().stripTrailingZeros()
              : node);
    }
    text.append(',');
  }
}
