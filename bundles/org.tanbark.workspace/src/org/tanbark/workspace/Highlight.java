package org.tanbark.workspace;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * The part of a Tanner graph that a witness occupies.
 *
 * @param variables each with its value in a pseudocodeword, else with an empty text
 * @param checks those that the witness involves
 * @param oddChecks those of a trapping set that it leaves unsatisfied
 */
public record Highlight(
    Map<Integer, String> variables, Set<Integer> checks, Set<Integer> oddChecks) {
  /** Nothing is marked. */
  public static final Highlight NONE = new Highlight(Map.of(), Set.of(), Set.of());

  public static Highlight of(ParityCheckMatrix matrix, Witness witness) {
    int[] positions = witness.positions().stream().mapToInt(Integer::intValue).toArray();
    IntStream checks =
        witness instanceof Witness.GraphCycle found
            ? found.cycle().checks().stream().mapToInt(Integer::intValue)
            : Arrays.stream(positions).flatMap(variable -> Arrays.stream(matrix.column(variable)));
    return new Highlight(
        witness.positions().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    v -> v,
                    v ->
                        witness instanceof Witness.Pseudocodeword point
                            ? point.values().get(v).toString()
                            : "")),
        checks.boxed().collect(Collectors.toUnmodifiableSet()),
        witness instanceof Witness.TrappingSet
            ? Arrays.stream(matrix.unsatisfiedChecks(positions))
                .boxed()
                .collect(Collectors.toUnmodifiableSet())
            : Set.of());
  }

  public boolean isEmpty() {
    return variables.isEmpty();
  }

  /** Whether the edge between a check and a variable, if there is one, is marked. */
  public boolean hasEdge(int check, int variable) {
    return variables.containsKey(variable) && checks.contains(check);
  }
}
