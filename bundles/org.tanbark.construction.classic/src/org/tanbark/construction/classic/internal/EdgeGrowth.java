package org.tanbark.construction.classic.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Joins each column in turn to the checks that are farthest from it in the graph so far. Ties go to
 * the lowest degree, and then to a seeded choice. A full search for every edge is quadratic, so
 * each gets an equal share of a fixed effort; past its share, all checks not yet reached count as
 * farthest.
 */
final class EdgeGrowth {
  private static final long EFFORT = 2_000_000_000L;
  private static final long LEAST_SHARE = 100;

  private final Draws draws;
  private final int weight;
  private final int rows;
  private final long share;
  private final int[] rowOf;
  private final int[][] columnsOf;
  private final int[] degree;

  /** The rows by ascending degree; those of degree d start at {@code degreeStart[d]}. */
  private final int[] byDegree;

  private final int[] placeOf;
  private final int[] degreeStart;

  /** A row is near the column of edge e if it holds e + 1 here. */
  private final int[] near;

  private final int[] queue;
  private boolean cutShort;

  EdgeGrowth(Shape shape, Draws draws) {
    this.draws = draws;
    weight = shape.columnWeight();
    rows = shape.rows();
    share = Math.max(LEAST_SHARE, EFFORT / shape.edges());
    rowOf = new int[shape.edges()];
    columnsOf = new int[rows][Math.ceilDiv(shape.edges(), rows)];
    degree = new int[rows];
    byDegree = IntStream.range(0, rows).toArray();
    placeOf = byDegree.clone();
    degreeStart = new int[shape.columns() + 2];
    Arrays.fill(degreeStart, 1, degreeStart.length, rows);
    near = new int[rows];
    queue = new int[rows];
  }

  /** The row of each edge, where edge e belongs to column e / dv. */
  int[] grow() {
    for (int edge = 0; edge < rowOf.length; edge++) {
      markNearRows(edge);
      attach(edge, lightestFarRow(edge + 1));
    }
    return rowOf;
  }

  boolean wasCutShort() {
    return cutShort;
  }

  /** Marks every row that the edge's column reaches, but for the last layer if it reaches all. */
  private void markNearRows(int edge) {
    int column = edge / weight;
    int size = 0;
    for (int earlier = column * weight; earlier < edge; earlier++) {
      size = reach(rowOf[earlier], edge + 1, size);
    }
    int layerEnd = size;
    long left = share;
    for (int head = 0; head < size && size < rows; head++) {
      if (head == layerEnd) {
        layerEnd = size;
      }
      int row = queue[head];
      for (int i = 0; i < degree[row] && size < rows; i++) {
        if (--left < 0) {
          cutShort = true;
          return;
        }
        int neighbour = columnsOf[row][i];
        for (int k = 0; k < weight && neighbour != column; k++) {
          size = reach(rowOf[neighbour * weight + k], edge + 1, size);
        }
      }
    }
    for (int i = layerEnd; size == rows && i < size; i++) {
      near[queue[i]] = 0;
    }
  }

  private int reach(int row, int mark, int size) {
    if (near[row] == mark) {
      return size;
    }
    near[row] = mark;
    queue[size] = row;
    return size + 1;
  }

  private int lightestFarRow(int mark) {
    int from = 0;
    while (true) {
      int count = degreeStart[degree[byDegree[from]] + 1] - from;
      int offset = draws.below(count);
      for (int i = 0; i < count; i++) {
        int row = byDegree[from + (offset + i) % count];
        if (near[row] != mark) {
          return row;
        }
      }
      from += count;
    }
  }

  private void attach(int edge, int row) {
    rowOf[edge] = row;
    if (degree[row] == columnsOf[row].length) {
      columnsOf[row] = Arrays.copyOf(columnsOf[row], 2 * degree[row]);
    }
    columnsOf[row][degree[row]++] = edge / weight;
    int last = --degreeStart[degree[row]];
    int displaced = byDegree[last];
    byDegree[placeOf[row]] = displaced;
    placeOf[displaced] = placeOf[row];
    byDegree[last] = row;
    placeOf[row] = last;
  }
}
