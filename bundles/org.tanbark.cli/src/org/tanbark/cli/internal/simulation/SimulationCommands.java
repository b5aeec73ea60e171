package org.tanbark.cli.internal.simulation;

import java.util.List;
import org.tanbark.cli.internal.support.Session;
import org.tanbark.simulation.Engine;

/** The commands of this package. */
public final class SimulationCommands {
  private SimulationCommands() {}

  public static List<Object> all(Session session) {
    return List.of(
        new SimulateCommand(session, Engine::local),
        new MergeCommand(session),
        new ReplayCommand(session));
  }
}
