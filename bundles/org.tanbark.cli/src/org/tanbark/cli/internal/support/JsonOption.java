package org.tanbark.cli.internal.support;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import picocli.CommandLine.Option;

/** The {@code --json} option. */
public final class JsonOption {
  @Option(names = "--json", description = "Print one JSON document instead of a table.")
  boolean wanted;

  public boolean wanted() {
    return wanted;
  }

  /** An empty document with its format version. */
  public static ObjectNode document() {
    return JsonNodeFactory.instance.objectNode().put("formatVersion", 1);
  }
}
