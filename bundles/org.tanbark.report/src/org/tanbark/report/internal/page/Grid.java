package org.tanbark.report.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.tanbark.report.internal.draw.Escape;

/** A table of plain text, whose first row is its headings, in each language that reports use. */
public record Grid(List<List<String>> rows) {
  public static Grid headed(String... headings) {
    return new Grid(new ArrayList<>(List.of(List.of(headings))));
  }

  public Grid add(Object... cells) {
    rows.add(Arrays.stream(cells).map(String::valueOf).toList());
    return this;
  }

  public String html() {
    return "<div class=\"scroll\"><table>\n"
        + line(rows.getFirst(), Escape::xml, "<tr><th>", "</th><th>", "</th></tr>\n")
        + body(Escape::xml, "<tr><td>", "</td><td>", "</td></tr>\n")
        + "</table></div>\n";
  }

  public String csv() {
    return line(rows.getFirst(), Escape::csv, "", ",", "\n") + body(Escape::csv, "", ",", "\n");
  }

  public String markdown() {
    return line(rows.getFirst(), Escape::markdown, "| ", " | ", " |\n")
        + "|---".repeat(rows.getFirst().size())
        + "|\n"
        + body(Escape::markdown, "| ", " | ", " |\n");
  }

  public String latex() {
    return "\\begin{tabular}{"
        + "l".repeat(rows.getFirst().size())
        + "}\n\\hline\n"
        + line(rows.getFirst(), Escape::latex, "", " & ", " \\\\\n\\hline\n")
        + body(Escape::latex, "", " & ", " \\\\\n")
        + "\\hline\n\\end{tabular}\n";
  }

  private String body(UnaryOperator<String> escape, String start, String between, String end) {
    return rows.stream()
        .skip(1)
        .map(row -> line(row, escape, start, between, end))
        .collect(Collectors.joining());
  }

  private static String line(
      List<String> row, UnaryOperator<String> escape, String start, String between, String end) {
    return row.stream().map(escape).collect(Collectors.joining(between, start, end));
  }
}
