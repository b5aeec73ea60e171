package org.tanbark.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;
import org.tanbark.core.format.MatrixFiles;

/** Where a stored code's matrix comes from. */
public sealed interface CodeSource {
  /** Builds or reads the code of this folder. */
  Code load(Catalog catalog, Path folder);

  /** The CODE argument, and its options, that give the same code on the command line. */
  List<String> words(Path folder);

  /** One line for the user. */
  String describe();

  /**
   * A construction, which is run again at each start so that its layers and symmetries are known.
   */
  record Built(String spec) implements CodeSource {
    @Override
    public Code load(Catalog catalog, Path folder) {
      return catalog.construct(spec);
    }

    @Override
    public List<String> words(Path folder) {
      return List.of(spec);
    }

    @Override
    public String describe() {
      return spec;
    }
  }

  /** A matrix file in the code's folder, kept byte for byte, and the options that read it. */
  record Imported(String file, Map<String, String> options) implements CodeSource {
    public Imported {
      options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    @Override
    public Code load(Catalog catalog, Path folder) {
      return new MatrixFiles(catalog).read(folder.resolve(file), options);
    }

    @Override
    public List<String> words(Path folder) {
      var words = new ArrayList<>(List.of(folder.resolve(file).toString()));
      options.forEach((key, value) -> words.addAll(List.of("--read", key + "=" + value)));
      return words;
    }

    @Override
    public String describe() {
      return options.entrySet().stream()
          .map(option -> ", " + option)
          .collect(Collectors.joining("", "read from " + file, ""));
    }
  }
}
