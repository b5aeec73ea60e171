package org.tanbark.core.code;

import java.util.List;

/**
 * A cycle of a Tanner graph: check i joins variable i to the next variable, and the last to the
 * first.
 */
public record Cycle(List<Integer> variables, List<Integer> checks) {
  public Cycle {
    variables = List.copyOf(variables);
    checks = List.copyOf(checks);
  }

  /** The number of edges. */
  public int length() {
    return 2 * variables.size();
  }
}
