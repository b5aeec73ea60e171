package org.tanbark.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.tanbark.core.Progress;
import org.tanbark.simulation.Engine;
import org.tanbark.simulation.Tally;

/**
 * Runs a job in rounds, each a Spark job of one task for every slot. Spark hands back one report
 * for each task, whatever it retried, and the reports are added in the order of their frames.
 */
final class SparkEngine implements Engine {
  /**
   * The next round waits in Spark's queue, so that no slot idles while a round's last task ends.
   */
  private static final int ROUNDS_OUT = 2;

  private static final long POLL_MILLIS = 100;

  private final JavaSparkContext spark;
  private final Consumer<String> warnings;
  private final Set<String> reported = new HashSet<>();

  private record Round(List<Slice> slices, JavaFutureAction<List<Slice.Report>> reports) {}

  SparkEngine(JavaSparkContext spark, Consumer<String> warnings) {
    this.spark = spark;
    this.warnings = warnings;
  }

  @Override
  public Outcome run(Job job, Progress progress, Consumer<Outcome> live) {
    var rounds = new Rounds(job);
    try {
      while (!rounds.done() && !progress.shouldStop()) {
        rounds.fill();
        rounds.poll();
        live.accept(rounds.outcome());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | RuntimeException e) {
      // On Ctrl-C, Spark shuts itself down under the running round.
      if (!progress.shouldStop()) {
        throw explained(e);
      }
    } finally {
      rounds.close();
    }
    return rounds.outcome();
  }

  private static RuntimeException explained(Exception failure) {
    if (failure instanceof RuntimeException unchanged) {
      return unchanged;
    }
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    String advice =
        reason.contains("UnsupportedClassVersionError")
            ? "; the executors need Java 25 or newer"
            : "";
    return new UncheckedIOException(new IOException("Spark gave up: " + reason + advice, failure));
  }

  /** The state of one job. */
  private final class Rounds {
    private final Job job;
    private final Broadcast<Recipe> recipe;
    private final Pace pace = new Pace();
    private final List<Round> out = new ArrayList<>();
    private final Set<String> ranOn = new TreeSet<>();
    private Tally tally = Tally.NONE;
    private long handedOut;

    Rounds(Job job) {
      this.job = job;
      recipe = spark.broadcast(new Recipe(job.experiment()));
    }

    boolean done() {
      return errorsWanted() == 0 || tally.counts().frames() == job.frames();
    }

    Outcome outcome() {
      return new Outcome(tally, List.copyOf(ranOn));
    }

    void fill() {
      int slots =
          Math.max(
              1,
              (int) (spark.defaultParallelism() / spark.getConf().getDouble("spark.task.cpus", 1)));
      while (out.size() < ROUNDS_OUT && handedOut < job.frames()) {
        long size =
            Math.min(
                Math.ceilDiv(job.frames() - handedOut, slots),
                pace.framesPerTask(
                    slots, tally.counts(), errorsWanted(), handedOut - tally.counts().frames()));
        if (size == 0) {
          return;
        }
        var slices = new ArrayList<Slice>();
        while (slices.size() < slots && handedOut < job.frames()) {
          long frames = Math.min(size, job.frames() - handedOut);
          slices.add(
              new Slice(
                  recipe,
                  job.first() + handedOut,
                  frames,
                  errorsWanted(),
                  job.keep() - tally.failures().size(),
                  job.marked()));
          handedOut += frames;
        }
        out.add(submit(slices));
      }
    }

    /** Waits a moment for the oldest round, and counts it if it has ended. */
    void poll() throws InterruptedException, ExecutionException {
      List<Slice.Report> reports;
      try {
        reports = out.getFirst().reports().get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        return;
      }
      List<Slice> slices = out.removeFirst().slices();
      pace.saw(reports);
      reports.forEach(this::note);
      for (int i = 0; i < slices.size() && !done(); i++) {
        Slice slice = slices.get(i);
        Tally found = reports.get(i).outcome().tally();
        if (found.counts().frameErrors() >= errorsWanted() && slice.errors() > errorsWanted()) {
          // The last error lies inside this task, which ran on past it: run it again up to there.
          cancel();
          out.add(submit(List.of(slice.through(errorsWanted()))));
          handedOut = job.frames();
          return;
        }
        tally = tally.then(found, job.keep());
      }
    }

    void close() {
      if (!spark.sc().isStopped()) {
        cancel();
      }
    }

    private void cancel() {
      out.forEach(round -> round.reports().cancel(true));
      out.clear();
    }

    private Round submit(List<Slice> slices) {
      return new Round(
          slices, spark.parallelize(slices, slices.size()).map(Slice::run).collectAsync());
    }

    private void note(Slice.Report report) {
      report.outcome().ranOn().forEach(engine -> ranOn.add("Spark tasks of " + engine));
      if (!report.vectorApi()) {
        ranOn.add("a Spark executor without the Vector API");
        if (reported.add(report.executor())) {
          warnings.accept(
              report.executor()
                  + " lacks the Vector API, so it decodes many times slower, to the same counts; start it with --add-modules=jdk.incubator.vector");
        }
      }
    }

    private long errorsWanted() {
      return job.errors() - tally.counts().frameErrors();
    }
  }
}
