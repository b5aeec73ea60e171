package org.tanbark.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.tanbark.cli.internal.matrix.MatrixCommands;
import org.tanbark.cli.internal.plugin.NewPluginCommand;
import org.tanbark.cli.internal.report.ReportCommands;
import org.tanbark.cli.internal.simulation.SimulationCommands;
import org.tanbark.cli.internal.support.Session;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.Tanbark;
import org.tanbark.core.io.AtomicFile;
import org.tanbark.core.service.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The tanbark command: its subcommands, and how failures become messages and exit codes. */
@Command(
    name = "tanbark",
    description = "A workbench for LDPC codes: construct, prove, simulate, report.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "CODE is a matrix file or a spec such as type2:q=16; 'tanbark list' shows the specs.",
      "Start with: tanbark study type2:q=16"
    })
public final class Cli {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Cli() {}

  /** Runs one command and returns its exit code: 0, 2 for bad input, 1 for anything else. */
  public static int run(Session session, String... arguments) {
    CommandLine line = commandLine(session);
    if (arguments.length == 0) {
      line.usage(session.err());
      return 2;
    }
    return execute(session, line, arguments);
  }

  /** Runs one subcommand as a program of its own, without loading the others. */
  public static int runAlone(Session session, Object command, String... arguments) {
    var line = new CommandLine(command);
    line.getCommandSpec().mixinStandardHelpOptions(true);
    return execute(session, configured(session, line), arguments);
  }

  private static int execute(Session session, CommandLine line, String[] arguments) {
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      return fail(
          session, 1, "out of memory; give Java more, for example with TANBARK_OPTS=-Xmx8g");
    } catch (LinkageError | StackOverflowError | AssertionError e) {
      return report(session, e);
    } finally {
      session.out().flush();
    }
  }

  static CommandLine commandLine(Session session) {
    var line = new CommandLine(new Cli());
    Stream.of(
            ReportCommands.all(session),
            List.of(
                new ListCommand(session),
                new InfoCommand(session),
                new AnalyzeCommand(session),
                new VerifyCommand(session)),
            MatrixCommands.all(session),
            SimulationCommands.all(session),
            List.of(
                new WorkbenchCommand(),
                new NewPluginCommand(session),
                new CompletionCommand(session),
                new ReferenceCommand(session)))
        .flatMap(List::stream)
        .forEach(line::addSubcommand);
    return configured(session, line);
  }

  private static CommandLine configured(Session session, CommandLine line) {
    line.getCommandSpec().version("tanbark " + Tanbark.version());
    return line.setOut(session.out())
        .setErr(session.err())
        .setUsageHelpWidth(100)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Duration.class, Durations::parse)
        .setParameterExceptionHandler((e, _) -> fail(session, 2, explain(e)))
        .setExecutionExceptionHandler((e, _, _) -> report(session, e));
  }

  private static String explain(ParameterException e) {
    var command = e.getCommandLine().getCommandSpec();
    String hint = "; see '" + command.qualifiedName() + " --help'";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().getFirst();
      if (unmatched.isUnknownOption()) {
        return "unknown option '"
            + word
            + "'"
            + Suggestions.nearest(word.split("=", 2)[0], command.optionsMap().keySet())
                .map(near -> "; did you mean '" + near + "'?")
                .orElse(hint);
      }
      return command.subcommands().isEmpty()
          ? "unexpected argument '" + word + "'" + hint
          : "unknown command '"
              + word
              + "'; "
              + Suggestions.forWord(word, command.subcommands().keySet());
    }
    return e.getMessage() + hint;
  }

  private static int report(Session session, Throwable failure) {
    return switch (failure) {
      case InvalidInputException e -> fail(session, 2, String.valueOf(e.getMessage()));
      case FileSystemException e -> fail(session, 1, e.getFile() + ": " + AtomicFile.reason(e));
      case IOException e -> fail(session, 1, AtomicFile.reason(e));
      case UncheckedIOException e when e.getCause() != null -> report(session, e.getCause());
      default ->
          fail(
              session,
              1,
              session.catalog().describeFailure(failure) + "; " + CrashLog.write(failure));
    };
  }

  private static int fail(Session session, int code, String message) {
    session.err().println("tanbark: " + message);
    return code;
  }
}
