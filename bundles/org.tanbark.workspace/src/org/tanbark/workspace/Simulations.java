package org.tanbark.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.Progress;
import org.tanbark.core.decoding.Channel;
import org.tanbark.core.decoding.Decoder;
import org.tanbark.core.service.Configured;
import org.tanbark.report.Baseline;
import org.tanbark.simulation.CodeIdentity;
import org.tanbark.simulation.Curve;
import org.tanbark.simulation.Plan;
import org.tanbark.simulation.RunFile;
import org.tanbark.simulation.RunResult;
import org.tanbark.simulation.Settings;
import org.tanbark.simulation.Simulation;

/** Runs simulations of stored codes, showing and saving the counts as they grow. */
public final class Simulations {
  private final Workspace workspace;
  private final Store store;
  private final int threads;

  public Simulations(Workspace workspace, int threads) {
    this.workspace = workspace;
    this.threads = threads;
    store = workspace.store();
  }

  /** Simulates a code into a new file, until done or told to stop. */
  public void run(
      long id,
      List<Configured<Decoder>> decoders,
      Configured<Channel> channel,
      Settings settings,
      Progress progress)
      throws IOException {
    store.workOn(
        id,
        code -> {
          Map<String, String> options =
              code.source() instanceof CodeSource.Imported imported ? imported.options() : Map.of();
          var plan =
              new Plan(
                  List.of(code.code().withOrigin(code.words().getFirst())),
                  decoders,
                  channel,
                  settings.withReadOptions(options));
          // A decoder that refuses the code should do so before there is a file.
          decoders.forEach(decoder -> decoder.service().prepare(code.code(), decoder.arguments()));
          RunResult empty = plan.emptyResult();
          String file;
          synchronized (store) {
            Path path = Names.free(store.code(id).folder(), "run", ".json");
            RunFile.write(empty, path);
            file = Names.of(path);
            begin(id, file, empty);
          }
          carryOut(id, file, plan, empty, progress);
        });
  }

  /** Carries a stored run on from the very frame at which it stopped. */
  public void resume(long id, String file, Progress progress) throws IOException {
    store.workOn(
        id,
        code -> {
          StoredRun run =
              code.run(file)
                  .orElseThrow(
                      () -> new InvalidInputException(file + " is no longer in the workspace"));
          Plan plan = plan(workspace, run.result());
          synchronized (store) {
            if (store.code(id).run(file).filter(StoredRun::canResume).isEmpty()) {
              return;
            }
            if (Documents.parse(store.code(id).folder().resolve(file)).has("simulation")) {
              throw new InvalidInputException(
                  file + " is a study, which only 'tanbark study' carries on");
            }
            begin(id, file, run.result());
          }
          carryOut(id, file, plan, run.result(), progress);
        });
  }

  private void begin(long id, String file, RunResult result) throws IOException {
    Files.write(StoredRun.marker(store.code(id).folder().resolve(file)), new byte[0]);
    store.change(id, old -> old.with(new StoredRun(file, result, StoredRun.State.RUNNING)));
  }

  private void carryOut(long id, String file, Plan plan, RunResult earlier, Progress progress)
      throws IOException {
    Consumer<RunResult> keep =
        result -> {
          store.change(id, old -> old.with(new StoredRun(file, result, StoredRun.State.RUNNING)));
          store.saveSoon(id, file, path -> RunFile.write(result, path));
        };
    try {
      keep.accept(new Simulation(threads).resume(plan, earlier, progress, keep));
    } finally {
      end(id, file);
    }
  }

  private void end(long id, String file) throws IOException {
    synchronized (store) {
      Optional<StoredCode> code = store.contents().code(id);
      Optional<RunResult> last = code.flatMap(present -> present.run(file)).map(StoredRun::result);
      if (last.isPresent()) {
        Path path = code.orElseThrow().folder().resolve(file);
        if (last.orElseThrow().isFinished() || !workspace.isClosing()) {
          Files.deleteIfExists(StoredRun.marker(path));
        }
        StoredRun ended = StoredRun.at(path, last.orElseThrow());
        store.change(id, old -> old.with(ended));
      }
    }
  }

  /** The plan of a stored run. Its codes are taken from the workspace, else from their origins. */
  public static Plan plan(Workspace workspace, RunResult run) {
    return run.plan(
        workspace.catalog(),
        codesOf(run)
            .map(
                identity ->
                    workspace
                        .contents()
                        .find(identity)
                        .map(code -> code.code().withOrigin(code.words().getFirst()))
                        .orElseGet(
                            () ->
                                workspace
                                    .catalog()
                                    .load(identity.origin(), run.settings().readOptions())))
            .toList());
  }

  private static Stream<CodeIdentity> codesOf(RunResult run) {
    return run.curves().stream().map(Curve::code).distinct();
  }

  /** A random code in the workspace, and a line on how well it matches another. */
  public record Match(StoredCode code, String description) {}

  /** Adds a random code of a code's length and rate, unless the workspace has it already. */
  public static Match baseline(Workspace workspace, StoredCode code) throws IOException {
    Baseline random =
        Baseline.of(workspace.catalog(), code.code())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "no random code matches the length and rate of " + code.name()));
    return new Match(
        workspace.findOrCreate(Names.from("Random like " + code.name()), random.code().origin()),
        "Compared with " + random.describe());
  }
}
