package org.tanbark.decoder.iterative.internal.soft;

import java.util.Optional;
import java.util.function.BiFunction;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.decoding.Experiment;
import org.tanbark.core.decoding.FrameRunner;
import org.tanbark.core.decoding.Frames;
import org.tanbark.core.decoding.VectorApi;
import org.tanbark.decoder.iterative.internal.Iteration;

/**
 * Runs one frame in each lane of a {@link LaneKernel}. A lane whose frame ends takes the next one
 * from a stock before the following iteration, so no lane waits for the slowest. Sets of lanes are
 * bit masks, and words are bit-sliced: element v holds position v of every lane.
 */
final class LaneRunner implements FrameRunner {
  private final LaneKernel kernel;
  private final Frames.Batch source;
  private final LaneSyndrome syndrome;
  private final boolean randomWords;
  private final int limit;
  private final int lanes;

  private final float[] llr;
  private final long[] stockSent;
  private final long[] sent;
  private final long[] wrong;
  private final long[] frameIn;

  /** The value of {@link #clock} at which each lane was filled. */
  private final long[] filledAt;

  private long clock;
  private long busy;

  /** The frame in lane 0 of the stock, and the lanes of the stock that still wait. */
  private long stockFirst;

  private long waiting;

  private LaneRunner(Experiment experiment, LaneKernel kernel) {
    this.kernel = kernel;
    lanes = kernel.lanes;
    source = new Frames(experiment).batch(lanes);
    syndrome = new LaneSyndrome(experiment.code().matrix());
    randomWords = experiment.sendsRandomWords();
    limit = experiment.decoder().arguments().get(Iteration.LIMIT);
    int n = experiment.code().length();
    llr = new float[n * lanes];
    stockSent = new long[n];
    sent = new long[n];
    wrong = new long[n];
    frameIn = new long[lanes];
    filledAt = new long[lanes];
  }

  /** A runner, unless there is no Vector API or the code is too large for its lanes. */
  static Optional<FrameRunner> of(
      Experiment experiment, BiFunction<ParityCheckMatrix, Schedule, LaneKernel> kernel) {
    ParityCheckMatrix matrix = experiment.code().matrix();
    Schedule schedule = experiment.decoder().arguments().get(Schedule.PARAMETER);
    return VectorApi.isEnabled() && LaneKernel.suits(matrix)
        ? Optional.of(new LaneRunner(experiment, kernel.apply(matrix, schedule)))
        : Optional.empty();
  }

  @Override
  public long run(long first, int count, Failures failures) {
    long end = first + count;
    long iterations = 0;
    stockFirst = first - first % lanes - lanes;
    waiting = 0;
    busy = 0;
    while (fill(first, end, failures)) {
      iterations += Long.bitCount(busy);
      iterate(failures);
    }
    return iterations;
  }

  /** Gives frames to the idle lanes; false when all have ended. */
  private boolean fill(long first, long end, Failures failures) {
    long idle = below(lanes) & ~busy;
    while (idle != 0 && (waiting != 0 || stockFirst + lanes < end)) {
      if (waiting == 0) {
        restock(first, end, failures);
      } else {
        long firstFew = below(Math.min(Long.bitCount(idle), Long.bitCount(waiting)));
        move(Long.expand(firstFew, waiting), Long.expand(firstFew, idle));
        idle &= ~busy;
      }
    }
    return busy != 0;
  }

  /** Receives the next frames. Those that arrive as codewords never enter a lane. */
  private void restock(long first, long end, Failures failures) {
    stockFirst += lanes;
    source.frames(stockFirst, stockSent, llr);
    kernel.stock(llr, wrong);
    long wanted = below(Math.min(end - stockFirst, lanes)) & ~below(first - stockFirst);
    long erring = subtract(stockSent) & wanted;
    long codewords = syndrome.codewordsAmong(wrong, erring);
    waiting = erring & ~codewords;
    for (; codewords != 0; codewords &= codewords - 1) {
      int lane = Long.numberOfTrailingZeros(codewords);
      failures.add(stockFirst + lane, bitErrors(lane), false);
    }
  }

  /** Moves lanes of the stock, in order, to as many idle lanes. */
  private void move(long from, long to) {
    for (long f = from, t = to; t != 0; f &= f - 1, t &= t - 1) {
      int lane = Long.numberOfTrailingZeros(t);
      frameIn[lane] = stockFirst + Long.numberOfTrailingZeros(f);
      filledAt[lane] = clock;
      kernel.route(Long.numberOfTrailingZeros(f), lane);
    }
    kernel.load(to);
    if (randomWords) {
      for (int v = 0; v < sent.length; v++) {
        sent[v] = sent[v] & ~to | Long.expand(Long.compress(stockSent[v], from), to);
      }
    }
    waiting &= ~from;
    busy |= to;
  }

  private void iterate(Failures failures) {
    kernel.iterate(wrong);
    clock++;
    busy &= subtract(sent);
    long codewords = syndrome.codewordsAmong(wrong, busy);
    for (long rest = busy; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      boolean detected = (codewords >>> lane & 1) == 0;
      if (!detected || clock - filledAt[lane] == limit) {
        failures.add(frameIn[lane], bitErrors(lane), detected);
        busy &= ~(1L << lane);
      }
    }
  }

  /** Turns the decisions in {@link #wrong} into errors, and returns the lanes that have any. */
  private long subtract(long[] words) {
    long any = 0;
    for (int v = 0; v < wrong.length; v++) {
      wrong[v] ^= words[v];
      any |= wrong[v];
    }
    return any;
  }

  private int bitErrors(int lane) {
    long count = 0;
    for (long bits : wrong) {
      count += bits >>> lane & 1;
    }
    return (int) count;
  }

  /** The lanes with a number less than this. */
  private static long below(long count) {
    return count <= 0 ? 0 : -1L >>> Long.SIZE - count;
  }

  @Override
  public String kernel() {
    return "vector x" + lanes;
  }

  @Override
  public int lanes() {
    return lanes;
  }
}
