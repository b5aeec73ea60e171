package org.tanbark.core.catalog;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tanbark.core.service.Service;

/**
 * Finds Declarative Services without a framework, by reading the descriptors in each bundle's
 * OSGI-INF folder. So one annotated class serves in Equinox and on a plain class path alike.
 */
final class ClassPathComponents {
  private static final Pattern IMPLEMENTATION =
      Pattern.compile("<implementation\\s+class=\"([^\"]+)\"");

  private final ClassLoader loader;
  private final Set<String> seen = new HashSet<>();
  private final List<Catalog.Entry> entries = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  private ClassPathComponents(ClassLoader loader) {
    this.loader = loader;
  }

  static Catalog scan(ClassLoader loader) {
    var scan = new ClassPathComponents(loader);
    try {
      for (URL folder : Collections.list(loader.getResources("OSGI-INF/"))) {
        scan.bundle(folder);
      }
    } catch (IOException | URISyntaxException e) {
      scan.problems.add("cannot search the class path for services: " + e);
    }
    return new Catalog(scan.entries, scan.problems);
  }

  private void bundle(URL folder) throws IOException, URISyntaxException {
    if (folder.openConnection() instanceof JarURLConnection connection) {
      Path jar = Path.of(connection.getJarFileURL().toURI());
      try (FileSystem zip = FileSystems.newFileSystem(jar)) {
        descriptors(zip.getPath("OSGI-INF"), String.valueOf(jar.getFileName()));
      }
    } else {
      Path path = Path.of(folder.toURI());
      descriptors(path, String.valueOf(path.getParent()));
    }
  }

  private void descriptors(Path folder, String provider) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".xml")).sorted().toList()) {
        String xml = Files.readString(file);
        var name = IMPLEMENTATION.matcher(xml);
        boolean ours =
            Arrays.stream(Kind.values())
                .anyMatch(kind -> xml.contains('"' + kind.type().getName() + '"'));
        if (ours && name.find() && seen.add(name.group(1))) {
          instantiate(name.group(1), provider);
        }
      }
    }
  }

  private void instantiate(String name, String provider) {
    try {
      entries.add(
          new Catalog.Entry(
              Class.forName(name, true, loader)
                  .asSubclass(Service.class)
                  .getConstructor()
                  .newInstance(),
              provider));
    } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
      problems.add(
          provider + ": " + name + " is left out: " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }
}
