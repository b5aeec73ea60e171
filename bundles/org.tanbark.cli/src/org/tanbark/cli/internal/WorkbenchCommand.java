package org.tanbark.cli.internal;

import org.tanbark.core.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Gives the workbench its help and its argument errors. The launcher is what starts it. */
@Command(
    name = "workbench",
    description = "Open the desktop workbench.",
    footer = "%nThe workspace is the folder Tanbark in your home folder, or $TANBARK_WORKSPACE.")
final class WorkbenchCommand implements Runnable {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "A matrix or a result to open.")
  String file = "";

  @Override
  public void run() {
    throw new InvalidInputException(
        "workbench takes one FILE and no options; write a name that starts with '-' as ./NAME");
  }
}
