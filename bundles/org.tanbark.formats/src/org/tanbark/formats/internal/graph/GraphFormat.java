package org.tanbark.formats.internal.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.format.MatrixFormat;
import org.tanbark.formats.internal.Writing;

/** Writes the Tanner graph with nodes v0, v1, ... for the bits and c0, c1, ... for the checks. */
public abstract class GraphFormat implements MatrixFormat {
  abstract String start();

  abstract String variable(String id, boolean punctured);

  abstract String check(String id);

  abstract String edge(String check, String variable);

  abstract String end();

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public List<String> write(Code code, OutputStream stream) throws IOException {
    ParityCheckMatrix h = code.matrix();
    int[] punctured = code.punctured();
    Writer out = Writing.text(stream);
    out.write(start());
    for (int column = 0; column < h.columns(); column++) {
      out.write(variable("v" + column, Arrays.binarySearch(punctured, column) >= 0));
    }
    for (int row = 0; row < h.rows(); row++) {
      out.write(check("c" + row));
    }
    for (int row = 0; row < h.rows(); row++) {
      for (int column : h.row(row)) {
        out.write(edge("c" + row, "v" + column));
      }
    }
    out.write(end());
    out.flush();
    return List.of();
  }
}
