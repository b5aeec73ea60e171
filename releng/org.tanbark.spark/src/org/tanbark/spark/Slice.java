package org.tanbark.spark;

import java.io.Serializable;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.tanbark.simulation.Counts;
import org.tanbark.simulation.Engine;

/**
 * One Spark task: a range of frames. Its report depends on nothing else, so it does not matter
 * which attempt of a retried or speculative task Spark hands back.
 *
 * @param errors it ends early at this many errors
 */
record Slice(
    Broadcast<Recipe> recipe, long first, long frames, long errors, int keep, boolean marked)
    implements Serializable {
  /** What a task found, how long it took, and where. */
  record Report(Engine.Outcome outcome, double seconds, String executor, boolean vectorApi)
      implements Serializable {}

  /** This range, ending at fewer errors. */
  Slice through(long fewer) {
    return new Slice(recipe, first, frames, fewer, keep, marked);
  }

  Report run() throws InterruptedException {
    TaskContext task = TaskContext.get();
    var job = new Engine.Job(recipe.value().experiment(), first, frames, errors, keep, marked);
    long start = System.nanoTime();
    Engine.Outcome outcome = Engine.local(task.cpus()).run(job, task::isInterrupted, _ -> {});
    Counts counts = outcome.tally().counts();
    if (counts.frames() < frames && counts.frameErrors() < errors) {
      throw new InterruptedException("the task was stopped before its last frame");
    }
    SparkEnv env = SparkEnv.get();
    return new Report(
        outcome,
        (System.nanoTime() - start) / 1e9,
        "executor " + env.executorId() + " on " + env.blockManager().blockManagerId().host(),
        ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
  }
}
