package org.tanbark.cli.internal.matrix;

import java.util.List;
import org.tanbark.cli.internal.support.Session;

/** The commands of this package. */
public final class MatrixCommands {
  private MatrixCommands() {}

  public static List<Object> all(Session session) {
    return List.of(
        new ConstructCommand(session), new EncodeCommand(session), new DecodeCommand(session));
  }
}
