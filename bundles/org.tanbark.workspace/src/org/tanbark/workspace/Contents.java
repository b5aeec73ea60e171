package org.tanbark.workspace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tanbark.simulation.CodeIdentity;

/** The workspace at one moment: its codes by name, and the files that could not be used. */
public record Contents(List<StoredCode> codes, List<Problem> problems) {
  /** A file that was left out, and why. It stays on disk as it is. */
  public record Problem(Path file, String message) {}

  public Contents {
    codes = codes.stream().sorted(Comparator.comparing(StoredCode::name, Names.ORDER)).toList();
    problems = List.copyOf(problems);
  }

  public Optional<StoredCode> code(long id) {
    return codes.stream().filter(code -> code.id() == id).findAny();
  }

  /** The code that a result is about. */
  Optional<StoredCode> find(CodeIdentity identity) {
    return codes.stream()
        .filter(code -> code.is(identity))
        .min(Comparator.comparing(code -> !code.words().getFirst().equals(identity.origin())));
  }

  public List<String> names() {
    return codes.stream().map(StoredCode::name).toList();
  }

  /** These contents with a code, which replaces any with its id. */
  Contents with(StoredCode code) {
    return new Contents(
        Stream.concat(codes.stream().filter(old -> old.id() != code.id()), Stream.of(code))
            .toList(),
        problems);
  }

  /** These contents with more problems. */
  Contents with(List<Problem> more) {
    return new Contents(codes, Stream.concat(problems.stream(), more.stream()).toList());
  }

  /** These contents without the codes and problems whose paths pass a test. */
  Contents without(Predicate<Path> gone) {
    return new Contents(
        codes.stream().filter(code -> !gone.test(code.folder())).toList(),
        problems.stream().filter(problem -> !gone.test(problem.file())).toList());
  }
}
