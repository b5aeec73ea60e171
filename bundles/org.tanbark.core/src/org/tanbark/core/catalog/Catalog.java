package org.tanbark.core.catalog;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Construction;
import org.tanbark.core.format.MatrixFiles;
import org.tanbark.core.format.ReadOptions;
import org.tanbark.core.service.Configured;
import org.tanbark.core.service.Service;
import org.tanbark.core.service.Spec;
import org.tanbark.core.service.Suggestions;

/** An immutable set of services, looked up by kind and id. */
public final class Catalog {
  /** A service and the bundle or jar that it came from. */
  public record Entry(Service service, String provider) {}

  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9-]*");

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> problems;

  /**
   * Takes the entries in order. One that cannot describe itself, or whose id is taken, is left out
   * and added to the problems.
   */
  public Catalog(List<Entry> offered, List<String> problems) {
    this.problems = new ArrayList<>(problems);
    for (Entry entry : offered) {
      try {
        admit(entry);
      } catch (RuntimeException | LinkageError e) {
        this.problems.add(
            entry.provider()
                + ": "
                + entry.service().getClass().getName()
                + " is left out: "
                + (e instanceof InvalidInputException ? e.getMessage() : e));
      }
    }
    entries.sort(Comparator.comparing(entry -> entry.service().id()));
  }

  /** Exactly these services. */
  public static Catalog of(Service... services) {
    return new Catalog(
        Arrays.stream(services).map(s -> new Entry(s, s.getClass().getName())).toList(), List.of());
  }

  /** The services of the bundles on the class path, for programs that run without OSGi. */
  public static Catalog discover() {
    return discover(
        Objects.requireNonNullElseGet(
            Thread.currentThread().getContextClassLoader(), Catalog.class::getClassLoader));
  }

  /** The services of the bundles that a class loader sees. */
  public static Catalog discover(ClassLoader loader) {
    return ClassPathComponents.scan(loader);
  }

  private void admit(Entry entry) {
    Service service = entry.service();
    if (!ID.matcher(service.id()).matches()) {
      throw new InvalidInputException(
          "its id '" + service.id() + "' is not lower-case letters, digits and hyphens");
    }
    Objects.requireNonNull(service.summary(), "its summary is null");
    service.parameters().forEach(parameter -> parameter.defaultText().ifPresent(parameter::parse));
    for (Entry other : entries) {
      if (other.service().id().equals(service.id())
          && Arrays.stream(Kind.values())
              .anyMatch(
                  k -> k.type().isInstance(service) && k.type().isInstance(other.service()))) {
        throw new InvalidInputException(
            "the id '" + service.id() + "' is taken by " + other.provider());
      }
    }
    entries.add(entry);
  }

  /** Every service with its provider, by id. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** One line for each plug-in or service that could not be used. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** One line on an unexpected failure, naming the provider if a service's own code was running. */
  public String describeFailure(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        for (Entry entry : entries) {
          if ((frame.getClassName() + "$").startsWith(entry.service().getClass().getName() + "$")) {
            return "'" + entry.service().id() + "' from " + entry.provider() + " failed: " + cause;
          }
        }
      }
    }
    return "internal error: " + failure;
  }

  /** The services of one kind, by id. */
  public <S extends Service> List<S> all(Class<S> kind) {
    return entries.stream().map(Entry::service).filter(kind::isInstance).map(kind::cast).toList();
  }

  public <S extends Service> Optional<S> find(Class<S> kind, String id) {
    return all(kind).stream().filter(service -> service.id().equals(id)).findAny();
  }

  /** The service with this id, or an {@link InvalidInputException} that names the nearest. */
  public <S extends Service> S get(Class<S> kind, String id) {
    return find(kind, id)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "unknown "
                        + Kind.of(kind).singular()
                        + " '"
                        + id
                        + "'; "
                        + Suggestions.forWord(id, all(kind).stream().map(Service::id).toList())));
  }

  /** The service and the checked arguments that a spec names. */
  public <S extends Service> Configured<S> configure(Class<S> kind, String spec) {
    Spec parsed = Spec.parse(spec);
    return Configured.of(get(kind, parsed.id()), parsed.values());
  }

  /** Builds the code of a spec. Its origin is the spec, without settings at their defaults. */
  public Code construct(String spec) {
    Configured<Construction> chosen = configure(Construction.class, spec);
    return chosen.service().build(chosen.arguments()).withOrigin(chosen.shortSpec());
  }

  /** The code of a spec or a file. */
  public Code load(String specOrFile) {
    return load(specOrFile, Map.of());
  }

  /** The code of a spec or, with these reading options, of a file. A file that exists wins. */
  public Code load(String specOrFile, Map<String, String> readOptions) {
    if (isFile(specOrFile)) {
      return new MatrixFiles(this).read(Path.of(specOrFile), readOptions);
    }
    String id = specOrFile.split(":", 2)[0].strip();
    boolean specLike = specOrFile.contains("=") && id.matches("[\\w-]{2,}");
    if (specLike || find(Construction.class, id).isPresent()) {
      return ReadOptions.puncture(construct(specOrFile), readOptions);
    }
    List<String> ids = all(Construction.class).stream().map(Service::id).toList();
    throw new InvalidInputException(
        id.matches("[\\w-]{2,}")
            ? "'"
                + specOrFile
                + "' is neither a file nor a construction; "
                + Suggestions.forWord(id, ids)
            : "cannot read " + specOrFile + ": no such file");
  }

  /** A folder that is named like a construction, as a study's may be, does not hide it. */
  private boolean isFile(String text) {
    try {
      Path path = Path.of(text);
      return Files.isDirectory(path)
          ? find(Construction.class, text.split(":", 2)[0]).isEmpty()
          : Files.exists(path);
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
