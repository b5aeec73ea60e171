package org.tanbark.decoder.iterative.internal.soft;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.VectorShape;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * {@link MessagePassing} for one frame a lane. This class has the schedule and the memory;
 * subclasses add the arithmetic and the check rule.
 *
 * <p>The memory is outside the heap, because a Java array is not aligned to a cache line. It comes
 * in planes, each with one vector for every variable, edge, or input of a check.
 *
 * <p>A vector that crosses a call which the compiler does not inline is allocated, and that costs
 * more than the whole kernel. So no method takes or returns one, even at the price of repetition.
 */
abstract class LaneKernel {
  /** Bytes in a vector. A set of lanes must fit in a long. */
  static final int BYTES = Math.min(VectorShape.preferredShape().vectorBitSize() / 8, Long.SIZE);

  static final VectorShape SHAPE = VectorShape.forBitSize(8 * BYTES);
  static final ByteOrder ORDER = ByteOrder.nativeOrder();

  /** Ends each check in the {@link #walk}. */
  static final int END = -1;

  private static final int MOST_PLANES = 10;

  final int lanes;
  final int length;
  final boolean layered;

  /**
   * For each check that has edges, the byte offsets of its variables and then {@link #END}. The
   * compiler sets up a counted loop at a cost of several edges, and leaves one that seeks a mark
   * alone.
   */
  final int[] walk;

  final MemorySegment channel;
  final MemorySegment stock;

  /** While a check is updated, its part holds the inputs. */
  final MemorySegment messages;

  MemorySegment beliefs;

  /** Where the checks write: under the layered schedule, the beliefs themselves. */
  MemorySegment next;

  /** The lanes filled since the last iteration, whose stored messages count as zero. */
  long fresh;

  LaneKernel(ParityCheckMatrix matrix, Schedule schedule, int laneBytes) {
    lanes = BYTES / laneBytes;
    length = matrix.columns();
    layered = schedule == Schedule.LAYERED;
    walk =
        IntStream.range(0, matrix.rows())
            .filter(check -> matrix.rowDegree(check) > 0)
            .flatMap(
                check ->
                    IntStream.concat(
                        Arrays.stream(matrix.row(check)).map(v -> v * BYTES), IntStream.of(END)))
            .toArray();
    channel = plane(length);
    stock = plane(length);
    messages = plane(matrix.edges());
    beliefs = plane(length);
    next = layered ? beliefs : plane(length);
  }

  static MemorySegment plane(int vectors) {
    return Arena.ofAuto().allocate((long) vectors * BYTES, BYTES);
  }

  /** Whether the processor has real vectors, and every core has room for a kernel of this size. */
  static boolean suits(ParityCheckMatrix matrix) {
    long vectors = matrix.edges() + (long) MOST_PLANES * matrix.columns();
    Runtime runtime = Runtime.getRuntime();
    return BYTES >= 16 && vectors * BYTES < runtime.maxMemory() / runtime.availableProcessors() / 2;
  }

  /** Takes a batch of received frames as the stock, and writes their bit-sliced signs. */
  abstract void stock(float[] llr, long[] decided);

  /** Says which lane of the stock the next {@link #load} puts in a lane. */
  abstract void route(int from, int to);

  /** Starts new frames in these lanes. */
  abstract void load(long targets);

  /** Updates every check, reading {@link #beliefs} and adding to {@link #next}. */
  abstract void updateChecks();

  abstract void decide(long[] decided);

  /** Runs one iteration in every lane, and writes the bit-sliced decisions. */
  final void iterate(long[] decided) {
    if (!layered) {
      next.copyFrom(channel);
    }
    updateChecks();
    fresh = 0;
    MemorySegment old = beliefs;
    beliefs = next;
    next = old;
    decide(decided);
  }
}
