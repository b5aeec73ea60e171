package org.tanbark.decoder.iterative.internal.soft;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.VectorShape;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * {@link MessagePassing} for one frame a lane. This class has the schedule and the memory;
 * subclasses add the arithmetic and the check rule.
 *
 * <p>The memory is one array, which the subclass makes. It comes in planes, each with one vector
 * for every variable or edge; the fields here say where they start.
 *
 * <p>A vector that crosses a call which the compiler does not inline is allocated, and that costs
 * more than the whole kernel. So no method takes or returns one, even at the price of repetition.
 */
abstract class LaneKernel {
  /** Bytes in a vector. A set of lanes must fit in a long. */
  static final int BYTES = Math.min(VectorShape.preferredShape().vectorBitSize() / 8, Long.SIZE);

  static final VectorShape SHAPE = VectorShape.forBitSize(8 * BYTES);

  /** Ends each check in the {@link #walk}. */
  static final int END = -1;

  private static final int MOST_PLANES = 10;

  /**
   * Java cannot align an array, but G1 puts one of half a region or more at the start of a region
   * and never moves it. A region is about a 2048th of the heap, so an array of this many bytes has
   * a cache line begin after its header and the padding. Under another collector only speed is
   * lost.
   */
  private static final int PINNED =
      Math.clamp(Runtime.getRuntime().maxMemory() / 2048, 1 << 19, 1 << 24);

  private static final int PADDING = 48;

  final int lanes;
  final int length;
  final boolean layered;

  /**
   * For each check that has edges, the offsets of its variables and then {@link #END}. The compiler
   * sets up a counted loop at a cost of several edges, and leaves one that seeks a mark alone.
   */
  final int[] walk;

  final int channel;
  final int stock;

  /** While a check is updated, its part holds the inputs. */
  final int messages;

  /** Where the vectors start that the subclass asked for. */
  final int spare;

  final int memoryLength;

  int beliefs;

  /** Where the checks write: under the layered schedule, the beliefs themselves. */
  int next;

  /** The lanes filled since the last iteration, whose stored messages count as zero. */
  long fresh;

  LaneKernel(ParityCheckMatrix matrix, Schedule schedule, int laneBytes, int spareVectors) {
    lanes = BYTES / laneBytes;
    length = matrix.columns();
    layered = schedule == Schedule.LAYERED;
    walk =
        IntStream.range(0, matrix.rows())
            .filter(check -> matrix.rowDegree(check) > 0)
            .flatMap(
                check ->
                    IntStream.concat(
                        Arrays.stream(matrix.row(check)).map(v -> v * lanes), IntStream.of(END)))
            .toArray();
    int plane = length * lanes;
    channel = PADDING / laneBytes;
    stock = channel + plane;
    beliefs = stock + plane;
    next = layered ? beliefs : beliefs + plane;
    messages = next + plane;
    spare = messages + matrix.edges() * lanes;
    memoryLength = Math.max(spare + spareVectors * lanes, PINNED / laneBytes);
  }

  /** Whether the processor has real vectors, and every core has room for a kernel of this size. */
  static boolean suits(ParityCheckMatrix matrix) {
    long vectors = matrix.edges() + (long) MOST_PLANES * matrix.columns();
    Runtime runtime = Runtime.getRuntime();
    return BYTES >= 16
        && vectors * BYTES
            < Math.min(Integer.MAX_VALUE, runtime.maxMemory() / runtime.availableProcessors() / 2);
  }

  /** Takes a batch of received frames as the stock, and writes their bit-sliced signs. */
  abstract void stock(float[] llr, long[] decided);

  /** Says which lane of the stock the next {@link #load} puts in a lane. */
  abstract void route(int from, int to);

  /** Starts new frames in these lanes. */
  abstract void load(long targets);

  /** Updates every check, reading {@link #beliefs} and adding to {@link #next}. */
  abstract void updateChecks();

  /** The array that holds the planes. */
  abstract Object memory();

  abstract void decide(long[] decided);

  /** Runs one iteration in every lane, and writes the bit-sliced decisions. */
  final void iterate(long[] decided) {
    if (!layered) {
      System.arraycopy(memory(), channel, memory(), next, length * lanes);
    }
    updateChecks();
    fresh = 0;
    int old = beliefs;
    beliefs = next;
    next = old;
    decide(decided);
  }
}
