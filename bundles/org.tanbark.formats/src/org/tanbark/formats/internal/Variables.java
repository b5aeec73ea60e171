package org.tanbark.formats.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.code.Code;
import org.tanbark.core.format.ReadOptions;
import org.tanbark.core.service.Parameter;
import org.tanbark.core.service.Suggestions;

/**
 * Finds H among the arrays of a file. One pass surveys them all and keeps none, and a second loads
 * the chosen one, so memory goes only to a matrix that is known to be within the limits.
 */
public final class Variables {
  /** The reading options of a format with named arrays. */
  public static final List<Parameter<?>> OPTIONS =
      List.of(ReadOptions.VARIABLE, ReadOptions.LIFTING, ReadOptions.ORIENTATION);

  /** A file's real two-dimensional arrays, in the same order on every pass. */
  @FunctionalInterface
  public interface Container {
    void scan(Visitor visitor) throws IOException;
  }

  /** Hears of each array before its entries are read. */
  @FunctionalInterface
  public interface Visitor {
    /** Where the entries go, zeros included unless the array is sparse; null to skip them. */
    @Nullable Entries array(String name, long rows, long columns, boolean sparse);
  }

  /** The name of the one array of a file that names none. */
  public static final String UNNAMED = "the array";

  private static final int MAX_ARRAYS = 100_000;
  private static final int MAX_LISTED = 20;

  private final Reading reading;
  private final Container container;
  private final List<Variable> all = new ArrayList<>();

  private Variables(Reading reading, Container container) {
    this.reading = reading;
    this.container = container;
  }

  public static Code read(Reading reading, Container container) throws IOException {
    var variables = new Variables(reading, container);
    variables.survey();
    Optional<String> asked = reading.option(ReadOptions.VARIABLE);
    return variables.load(asked.map(variables::named).orElseGet(variables::evident));
  }

  private void survey() throws IOException {
    var namesakes = new HashMap<String, Integer>();
    container.scan(
        (name, rows, columns, sparse) -> {
          if (all.size() == MAX_ARRAYS) {
            throw reading.error("it has more than " + MAX_ARRAYS + " arrays; save H on its own");
          }
          int number = namesakes.merge(name, 1, Integer::sum);
          var variable =
              new Variable(number == 1 ? name : name + "#" + number, rows, columns, sparse);
          all.add(variable);
          return variable.fitsLimits() ? variable : null;
        });
    if (all.isEmpty()) {
      throw reading.error("it holds no real two-dimensional array");
    }
  }

  private List<Variable> where(Predicate<Variable> test) {
    return all.stream().filter(test).toList();
  }

  private Variable named(String name) {
    List<Variable> exact = where(v -> v.name().equals(name));
    List<Variable> found = exact.isEmpty() ? where(v -> v.shortName().equals(name)) : exact;
    if (found.size() > 1) {
      throw ask("several arrays are named " + name, found);
    }
    if (found.isEmpty()) {
      throw reading.error(
          "it has no real two-dimensional array '%s'; %s"
              .formatted(name, Suggestions.forWord(name, names(all))));
    }
    return found.getFirst();
  }

  /** The only array named H, or else the only candidate that is not named as a generator. */
  private Variable evident() {
    Predicate<Variable> generator =
        v -> v.shortName().matches("G([^a-z].*)?|(?i:g|gen(erator)?([_m].*)?)");
    if (all.size() == 1 && List.of("H", UNNAMED).contains(all.getFirst().name())) {
      return all.getFirst();
    }
    List<Variable> candidates = where(Variable::isCandidate);
    List<Variable> found = where(v -> v.shortName().equals("H") && v.rows() > 0 && v.columns() > 1);
    if (found.isEmpty()) {
      found = candidates.stream().filter(v -> v.shortName().matches("(?i)h|pcm")).toList();
    }
    if (found.isEmpty()) {
      found =
          (all.size() == 1 ? where(v -> v.columns() > 1) : candidates)
              .stream().filter(generator.negate()).toList();
    }
    if (found.size() != 1) {
      throw candidates.isEmpty()
          ? ask("no array is evidently a matrix of zeros and ones", all)
          : ask("it is not evident which array is the parity-check matrix", candidates);
    }
    reading.note("H is taken from " + found.getFirst() + "; --variable chooses another array");
    return found.getFirst();
  }

  private InvalidInputException ask(String cause, List<Variable> choices) {
    String listed =
        choices.stream()
            .limit(MAX_LISTED)
            .map(Variable::toString)
            .collect(Collectors.joining(", "));
    return reading.ask(
        0,
        cause
            + "; choose with --variable from "
            + listed
            + (choices.size() > MAX_LISTED ? ", ..." : ""),
        Parameter.choice(ReadOptions.VARIABLE.name(), ReadOptions.VARIABLE.help(), names(choices)));
  }

  private static List<String> names(List<Variable> variables) {
    return variables.stream().limit(5 * MAX_LISTED).map(Variable::name).toList();
  }

  private Code load(Variable chosen) throws IOException {
    reading.requireSize(
        0, chosen.rows(), chosen.columns(), chosen.isBinary() ? chosen.weight() : 0);
    int rows = (int) chosen.rows();
    int columns = (int) chosen.columns();
    int index = all.indexOf(chosen);
    Entries.Scan scan =
        entries -> {
          int[] next = {0};
          container.scan((_, _, _, _) -> next[0]++ == index ? entries : null);
        };
    if (!chosen.couldBeShifts()) {
      if (reading.option(ReadOptions.LIFTING).isPresent()) {
        reading.note(chosen + " is taken as H itself, so --lifting is not used");
      }
      return reading.oriented(Entries.collect(reading, rows, columns, scan));
    }
    int lifting =
        Shifts.givenLifting(
            reading,
            chosen.firstOtherLine(),
            "%s has the entry %s, so it is no binary matrix; if it is a table of shifts,"
                .formatted(chosen, chosen.firstOther()));
    reading.requireSize(0, rows, columns, chosen.weight() * lifting);
    var shifts = new Shifts(reading, lifting);
    scan.run(
        (line, row, column, value) -> {
          if (value >= 0) {
            shifts.add(line, (int) row, (int) column, (long) value);
          }
        });
    return shifts.liftOriented(rows, columns);
  }
}
