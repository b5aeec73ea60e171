package org.tanbark.cli.internal.matrix;

import java.util.LinkedHashMap;
import java.util.Map;
import org.tanbark.cli.internal.support.Session;
import org.tanbark.core.code.Code;
import picocli.CommandLine.Option;

/** The options of every command that takes a CODE. */
public final class CodeOptions {
  public static final String HELP = "A matrix file, or a spec such as type2:q=16.";

  /** Builds or reads a code, and shows its notes. */
  public Code load(Session session, String specOrFile) {
    Code code = session.catalog().load(specOrFile, readOptions());
    code.notes().forEach(session::note);
    return code;
  }

  /** The reading options that were given, by name. */
  public Map<String, String> readOptions() {
    return given;
  }

  @Option(
      names = "--read",
      paramLabel = "KEY=VALUE",
      split = ",",
      description = "Options for reading a matrix file; see 'tanbark list formats'.")
  Map<String, String> given = new LinkedHashMap<>();
}
