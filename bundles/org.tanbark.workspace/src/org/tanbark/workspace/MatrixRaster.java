package org.tanbark.workspace;

import java.util.Arrays;
import org.tanbark.core.code.ParityCheckMatrix;

/**
 * The visible part of a matrix, one byte a pixel. It costs the pixels plus the ones in the visible
 * rows, whatever the size of the matrix. Where a pixel covers many cells, its shade tells how many
 * are ones, and a single one is never lost.
 */
public final class MatrixRaster {
  /** A pixel beyond the matrix. */
  public static final int OUTSIDE = 0;

  /** A pixel of zeros. */
  public static final int ZERO = 1;

  /** The rule between large cells. */
  public static final int RULE = 2;

  /** Zeros in a marked column. */
  public static final int MARKED_COLUMN = 3;

  /** Zeros in a row that the marked columns leave unsatisfied. */
  public static final int ODD_ROW = 4;

  /** A one of the witness. */
  public static final int MARKED_ONE = 5;

  /** The palest shade of ones. The shades run from here to {@link #DARKEST}. */
  public static final int PALEST = 6;

  /** The shade of the most crowded pixel, and of every one that has pixels to itself. */
  public static final int DARKEST = 127;

  private static final double RULED_FROM = 7;
  private static final int SMALLEST_MARK = 4;

  private final ParityCheckMatrix matrix;
  private final Viewport view;
  private final int width;
  private final int height;
  private final byte[] pixels;

  private MatrixRaster(ParityCheckMatrix matrix, Viewport view, int width, int height) {
    this.matrix = matrix;
    this.view = view;
    this.width = width;
    this.height = height;
    pixels = new byte[width * height];
  }

  /** The pixels, row by row. Column c and row r of the matrix are the picture's point (c, r). */
  public static byte[] draw(
      ParityCheckMatrix matrix, Highlight marks, Viewport view, int width, int height) {
    var raster = new MatrixRaster(matrix, view, width, height);
    raster.drawBackground(marks);
    raster.drawOnes();
    marks
        .variables()
        .keySet()
        .forEach(
            column ->
                Arrays.stream(matrix.column(column))
                    .filter(row -> marks.hasEdge(row, column))
                    .forEach(
                        row -> raster.fillCells(column, row, 1, 1, SMALLEST_MARK, MARKED_ONE)));
    return raster.pixels;
  }

  private void drawBackground(Highlight marks) {
    fillCells(0, 0, matrix.columns(), matrix.rows(), 1, ZERO);
    marks
        .variables()
        .keySet()
        .forEach(column -> fillCells(column, 0, 1, matrix.rows(), 1, MARKED_COLUMN));
    marks.oddChecks().forEach(row -> fillCells(0, row, matrix.columns(), 1, 1, ODD_ROW));
  }

  private void drawOnes() {
    int firstRow = (int) Math.max(0, view.v(0));
    int endRow = (int) Math.min(matrix.rows(), view.v(height) + 1);
    if (view.scale() < 1) {
      drawCrowded(firstRow, endRow);
      return;
    }
    for (int row = firstRow; row < endRow; row++) {
      for (int i = 0; i < matrix.rowDegree(row); i++) {
        fillCells(matrix.rowEntry(row, i), row, 1, 1, 1, DARKEST);
      }
    }
    if (view.scale() >= RULED_FROM) {
      for (int row = firstRow; row < endRow; row++) {
        fill(x(0), y(row), x(matrix.columns()), y(row) + 1, RULE);
      }
      for (int column = (int) Math.max(0, view.u(0));
          column < Math.min(matrix.columns(), view.u(width));
          column++) {
        fill(x(column), y(0), x(column) + 1, y(matrix.rows()), RULE);
      }
    }
  }

  private void drawCrowded(int firstRow, int endRow) {
    int[] counts = new int[pixels.length];
    int most = 1;
    for (int row = firstRow; row < endRow; row++) {
      int y = y(row);
      for (int i = 0; y >= 0 && y < height && i < matrix.rowDegree(row); i++) {
        int x = x(matrix.rowEntry(row, i));
        if (x >= 0 && x < width) {
          most = Math.max(most, ++counts[y * width + x]);
        }
      }
    }
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        pixels[i] = (byte) (PALEST + (DARKEST - PALEST) * Math.sqrt((double) counts[i] / most));
      }
    }
  }

  /** Fills a block of cells, widened to at least {@code smallest} pixels each way. */
  private void fillCells(int column, int row, int columns, int rows, int smallest, int value) {
    int left = x(column);
    int top = y(row);
    int across = x(column + columns) - left;
    int down = y(row + rows) - top;
    left -= Math.max(0, smallest - across) / 2;
    top -= Math.max(0, smallest - down) / 2;
    fill(left, top, left + Math.max(across, smallest), top + Math.max(down, smallest), value);
  }

  private void fill(int left, int top, int right, int bottom, int value) {
    int from = Math.max(0, left);
    int to = Math.min(width, right);
    for (int y = Math.max(0, top); from < to && y < Math.min(height, bottom); y++) {
      Arrays.fill(pixels, y * width + from, y * width + to, (byte) value);
    }
  }

  private int x(int column) {
    return (int) Math.floor(view.screenX(column));
  }

  private int y(int row) {
    return (int) Math.floor(view.screenY(row));
  }
}
