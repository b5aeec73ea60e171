package org.tanbark.cli.internal.report;

import java.util.List;
import org.tanbark.cli.internal.support.Session;

/** The commands of this package. */
public final class ReportCommands {
  private ReportCommands() {}

  public static List<Object> all(Session session) {
    return List.of(
        new StudyCommand(session), new PlotCommand(session), new ReproduceCommand(session));
  }
}
