package org.tanbark.core.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.format.MatrixFormat.Match;
import org.tanbark.core.service.Parameter;

/**
 * Chooses the format of a file by its content. The best match wins; among equals, the one that
 * takes the options given. Anything less clear is put to the user.
 */
final class FormatChoice {
  private final MatrixSource source;
  private final List<MatrixFormat> certain = new ArrayList<>();
  private final List<MatrixFormat> matching = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  FormatChoice(List<MatrixFormat> formats, MatrixSource source) {
    this.source = source;
    for (MatrixFormat format : formats) {
      try {
        switch (format.match(source)) {
          case CERTAIN -> {
            certain.add(format);
            matching.add(format);
          }
          case POSSIBLE -> matching.add(format);
          case NONE -> {}
        }
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        failures.add(
            "the format '"
                + format.id()
                + "' was passed over because it failed: "
                + (e instanceof InvalidInputException ? e.getMessage() : e));
      }
    }
  }

  /** One line for each format that threw instead of answering {@link Match#NONE}. */
  List<String> failures() {
    return failures;
  }

  MatrixFormat choose(Collection<String> options) {
    if (matching.isEmpty()) {
      throw source.error(
          (source.isText()
                  ? "no matrix is recognised in this text"
                  : "this is neither text nor a known kind of binary matrix file")
              + "; 'tanbark list formats' shows what can be read"
              + failures.stream().map(failure -> "; " + failure).collect(Collectors.joining()));
    }
    long most = matching.stream().mapToLong(format -> taken(format, options)).max().orElseThrow();
    List<MatrixFormat> best =
        (certain.isEmpty() ? matching : certain)
            .stream().filter(format -> taken(format, options) == most).toList();
    if (best.size() == 1) {
      return best.getFirst();
    }
    List<String> ids = (best.isEmpty() ? matching : best).stream().map(MatrixFormat::id).toList();
    Parameter<String> format = ReadOptions.INPUT_FORMAT;
    throw new MissingOptionException(
        source.name()
            + ": this could be read as "
            + String.join(" or as ", ids)
            + "; say which with --input-format"
            + (matching.stream().anyMatch(f -> f.parameters().contains(ReadOptions.LIFTING))
                    && !options.contains(ReadOptions.LIFTING.name())
                ? ", or give the lifting size Z with --lifting if it holds shifts"
                : ""),
        Parameter.choice(format.name(), format.help(), ids));
  }

  private static long taken(MatrixFormat format, Collection<String> options) {
    return format.parameters().stream().map(Parameter::name).filter(options::contains).count();
  }
}
