package org.tanbark.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tanbark.core.code.Code;

/**
 * What could be re-checked in a stored analysis. A witness proves an upper bound. A lower bound
 * above the tree bound, or a count, has no short proof, and is listed as not re-proved.
 */
public record Verification(List<Claim> claims) {
  /** How a claim came out. */
  public enum Status {
    CHECKED,
    NOT_REPROVED,
    FAILED
  }

  /** One statement in the file. */
  public record Claim(Status status, String subject, String text) {}

  public Verification {
    claims = List.copyOf(claims);
  }

  /** Verifies a file against the matrix that it holds and, if given, against that of a code. */
  public static Verification of(Path file, Optional<Code> expected) {
    return new Verification(
        new Verifier(AnalysisFile.parse(file), file.toString()).check(expected));
  }

  /** Whether no claim failed. */
  public boolean passed() {
    return count(Status.FAILED) == 0;
  }

  public long count(Status status) {
    return claims.stream().filter(claim -> claim.status() == status).count();
  }
}
