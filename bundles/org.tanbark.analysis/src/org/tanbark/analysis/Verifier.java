package org.tanbark.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tanbark.analysis.Verification.Claim;
import org.tanbark.analysis.Verification.Status;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.analysis.Bounds;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.CodeSummary;

/** Goes through the claims of one stored analysis. */
final class Verifier {
  private static final double ROUNDING = 1e-9;
  private static final Map<String, Class<? extends Witness>> PROOFS =
      Map.of(
          "distance",
          Witness.Codeword.class,
          "stopping",
          Witness.StoppingSet.class,
          "pseudoweight",
          Witness.Pseudocodeword.class);

  private final JsonNode root;
  private final String name;
  private final List<Claim> claims = new ArrayList<>();

  Verifier(JsonNode root, String name) {
    AnalysisFile.requireSupported(root, name);
    if (!root.has("matrix") && !root.has("digest")) {
      throw new InvalidInputException(
          name + " holds no matrix; save the analysis with 'tanbark analyze CODE -o FILE'");
    }
    this.root = root;
    this.name = name;
  }

  List<Claim> check(Optional<Code> expected) {
    require(
        AnalysisFile.digest(root).equals(root.path("digest").asText()),
        "file",
        "unchanged since it was written");
    AnalysisResult result;
    try {
      result = AnalysisFile.fromJson(root, name);
    } catch (InvalidInputException e) {
      claims.add(new Claim(Status.FAILED, "file", String.valueOf(e.getMessage())));
      return claims;
    }
    Code code = result.code();
    expected.ifPresent(
        other ->
            require(
                other.matrix().equals(code.matrix()), "matrix", "is that of " + other.origin()));
    ObjectNode measured = SummaryJson.of(CodeSummary.of(code));
    for (String key : List.of("sha256", "m", "k", "edges", "girth", "treeBound")) {
      require(
          measured.path(key).equals(root.path(key)),
          "matrix",
          key + " = " + root.path(key).asText());
    }
    result.entries().forEach(entry -> checkEntry(code, entry));
    if (root.has("verdict")
        && claims.stream().noneMatch(claim -> claim.status() == Status.FAILED)) {
      checkVerdict(result);
    }
    return claims;
  }

  private void checkEntry(Code code, AnalysisResult.Entry entry) {
    Finding finding = entry.finding();
    boolean sound = true;
    for (Witness witness : finding.witnesses()) {
      Optional<String> fault = Witnesses.fault(code.matrix(), witness);
      sound &= fault.isEmpty();
      claims.add(
          fault
              .map(why -> new Claim(Status.FAILED, entry.id(), "false witness: " + why))
              .orElseGet(() -> new Claim(Status.CHECKED, entry.id(), witness.describe())));
    }
    if (sound && finding.bounds().isPresent()) {
      checkBounds(code, entry, finding.bounds().get());
    }
    finding.facts().stream()
        .filter(fact -> fact.value() != null && !fact.key().endsWith("Seconds"))
        .forEach(
            fact ->
                claims.add(
                    new Claim(
                        Status.NOT_REPROVED, entry.id(), fact.label() + ": " + fact.value())));
    finding
        .tables()
        .forEach(table -> claims.add(new Claim(Status.NOT_REPROVED, entry.id(), table.title())));
  }

  private void checkBounds(Code code, AnalysisResult.Entry entry, Bounds bounds) {
    Class<? extends Witness> proof = PROOFS.get(entry.id());
    if (proof == null) {
      claims.add(new Claim(Status.NOT_REPROVED, entry.id(), "bounds " + bounds.describe()));
      return;
    }
    if (Double.isFinite(bounds.upper())) {
      boolean attained =
          entry.finding().witnesses().stream()
              .limit(1)
              .anyMatch(
                  w ->
                      proof.isInstance(w)
                          && Math.abs(Witnesses.weight(w) - bounds.upper())
                              <= ROUNDING * bounds.upper());
      require(
          attained,
          entry.id(),
          "the witness attains the upper bound " + root.path(entry.id()).path("upper"));
    }
    String lower = "lower bound " + root.path(entry.id()).path("lower");
    claims.add(
        bounds.lower() <= code.treeBound()
            ? new Claim(Status.CHECKED, entry.id(), lower + ", by the tree bound")
            : new Claim(
                Status.NOT_REPROVED, entry.id(), lower + " (" + bounds.lowerArgument() + ")"));
  }

  private void checkVerdict(AnalysisResult result) {
    try {
      require(
          AnalysisFile.verdict(result)
              .filter(v -> v.path("outcome").equals(root.path("verdict").path("outcome")))
              .isPresent(),
          "verdict",
          "follows from the stated bounds");
    } catch (IllegalArgumentException e) {
      claims.add(
          new Claim(
              Status.FAILED, "verdict", "the bounds contradict each other: " + e.getMessage()));
    }
  }

  private void require(boolean holds, String subject, String text) {
    claims.add(
        holds
            ? new Claim(Status.CHECKED, subject, text)
            : new Claim(Status.FAILED, subject, "not true: " + text));
  }
}
