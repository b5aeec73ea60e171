package org.tanbark.cli.internal.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.io.PrintWriter;
import org.tanbark.core.catalog.Catalog;

/**
 * What a command runs with. Results go to {@code out}; notes and progress go to {@code err}.
 *
 * @param terminal whether {@code err} is a terminal, the only place where progress shows
 */
public record Session(
    Catalog catalog, InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
  public void note(String text) {
    err.println("note: " + text);
  }

  public void print(TextTable table) {
    out.print(table);
  }

  public void print(JsonNode document) {
    out.println(document.toPrettyString());
  }

  /**
   * Starts long work. Close the handle before printing, and after saving what must survive Ctrl-C.
   */
  public TerminalProgress progress() {
    return new TerminalProgress(err, terminal);
  }
}
