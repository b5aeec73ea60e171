package org.tanbark.construction.classic.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A graph that changes only when two edges exchange their rows, which keeps every degree. Edge e
 * belongs to column e / dv. Effort is counted in entries read, never in time, so a seed always
 * gives the same graph; every constant here is part of that promise.
 */
final class EdgeSwaps {
  private static final int SHUFFLES = 4;
  private static final long EFFORT = 100_000_000;
  private static final long EFFORT_WHEN_HOPELESS = 10_000_000;
  private static final long MOST_EFFORT_FOR_SIZE = 4_000_000_000L;

  private final Shape shape;
  private final Draws draws;
  private final int weight;
  private final int[] rowOf;

  /** The columns of each row, and where each edge stands in that list. */
  private final int[][] columnsOf;

  private final int[] placeOf;
  private final boolean[] markedRows;
  private long effort;

  /** Deals the edges to the rows in turn, so rows are even and no edge is repeated. */
  EdgeSwaps(Shape shape, Draws draws) {
    this.shape = shape;
    this.draws = draws;
    weight = shape.columnWeight();
    int rows = shape.rows();
    rowOf = new int[shape.edges()];
    placeOf = new int[shape.edges()];
    columnsOf = new int[rows][];
    markedRows = new boolean[rows];
    Arrays.setAll(columnsOf, row -> new int[Math.ceilDiv(shape.edges() - row, rows)]);
    for (int edge = 0; edge < rowOf.length; edge++) {
      rowOf[edge] = edge % rows;
      placeOf[edge] = edge / rows;
      columnsOf[edge % rows][edge / rows] = edge / weight;
    }
  }

  int[] rowsOfEdges() {
    return rowOf;
  }

  void shuffle() {
    for (int pass = 0; pass < SHUFFLES; pass++) {
      for (int edge = 0; edge < rowOf.length; edge++) {
        int other = draws.below(rowOf.length);
        if (canSwap(edge, other)) {
          swap(edge, other);
        }
      }
    }
  }

  /**
   * Swaps edges on 4-cycles with random others, keeping each swap that adds no more cycles than it
   * removes. Every 4-cycle has an edge in the queue, so an empty queue means that none is left.
   */
  void removeFourCycles() {
    long onePass = (long) rowOf.length * weight * columnsOf[0].length;
    long allowed =
        shape.forcesFourCycles()
            ? EFFORT_WHEN_HOPELESS
            : EFFORT + Math.min(50 * onePass, MOST_EFFORT_FOR_SIZE);
    var queue = new BitSet();
    queue.set(0, rowOf.length);
    int edge = 0;
    while (edge >= 0 && effort < allowed) {
      int cycles = cyclesThrough(edge);
      if (cycles == 0) {
        queue.clear(edge);
      } else {
        int other = draws.below(rowOf.length);
        if (swapUnlessWorse(edge, cycles, other)) {
          queue.set(other);
        }
      }
      int next = queue.nextSetBit(edge + 1);
      edge = next >= 0 ? next : queue.nextSetBit(0);
    }
  }

  private boolean swapUnlessWorse(int edge, int cycles, int other) {
    if (!canSwap(edge, other)) {
      return false;
    }
    int before = cycles + cyclesThrough(other);
    swap(edge, other);
    if (cyclesThrough(edge) + cyclesThrough(other) <= before) {
      return true;
    }
    swap(edge, other);
    return false;
  }

  private int cyclesThrough(int edge) {
    int column = edge / weight;
    markRows(column, true);
    markedRows[rowOf[edge]] = false;
    int cycles = 0;
    for (int neighbour : columnsOf[rowOf[edge]]) {
      for (int i = 0; i < weight && neighbour != column; i++) {
        cycles += markedRows[rowOf[neighbour * weight + i]] ? 1 : 0;
      }
    }
    markRows(column, false);
    effort += (long) weight * columnsOf[rowOf[edge]].length;
    return cycles;
  }

  private void markRows(int column, boolean mark) {
    for (int i = 0; i < weight; i++) {
      markedRows[rowOf[column * weight + i]] = mark;
    }
  }

  private boolean canSwap(int edge, int other) {
    return !joins(edge / weight, rowOf[other]) && !joins(other / weight, rowOf[edge]);
  }

  private boolean joins(int column, int row) {
    for (int i = 0; i < weight; i++) {
      if (rowOf[column * weight + i] == row) {
        return true;
      }
    }
    return false;
  }

  private void swap(int edge, int other) {
    int row = rowOf[edge];
    int place = placeOf[edge];
    attach(edge, rowOf[other], placeOf[other]);
    attach(other, row, place);
  }

  private void attach(int edge, int row, int place) {
    rowOf[edge] = row;
    placeOf[edge] = place;
    columnsOf[row][place] = edge / weight;
  }
}
