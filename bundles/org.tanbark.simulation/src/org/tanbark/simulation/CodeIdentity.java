package org.tanbark.simulation;

import java.util.Arrays;
import java.util.List;
import org.tanbark.core.code.Code;

/**
 * What a result records of its code.
 *
 * @param origin the spec, or the path as the user gave it
 * @param sha256 the hash of the matrix
 */
public record CodeIdentity(String origin, int n, int k, String sha256, List<Integer> punctured) {
  public CodeIdentity {
    punctured = List.copyOf(punctured);
  }

  public static CodeIdentity of(Code code) {
    return new CodeIdentity(
        code.origin(),
        code.length(),
        code.dimension(),
        code.matrix().sha256(),
        Arrays.stream(code.punctured()).boxed().toList());
  }

  /** The rate that turns Eb/N0 into noise: k over the transmitted bits. */
  public double rate() {
    return (double) k / (n - punctured.size());
  }

  /** Whether the matrix and the puncturing are the same, wherever they came from. */
  public boolean sameCodeAs(CodeIdentity other) {
    return sha256.equals(other.sha256) && punctured.equals(other.punctured);
  }
}
