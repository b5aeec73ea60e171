package org.tanbark.ui.internal.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.tanbark.core.code.Hint;
import org.tanbark.ui.internal.widgets.Colours;
import org.tanbark.ui.internal.widgets.Controls;
import org.tanbark.workspace.Viewport;

/** Tables side by side. In a square one each symbol has its own colour, so its pattern shows. */
final class ExhibitCanvas extends ZoomCanvas {
  private static final int ROW = 28;
  private static final int GAP = 28;
  private static final int PADDING = 10;
  private static final double LEGIBLE = 0.35;

  /** Column widths are judged from this many rows, so that laying out stays quick. */
  private static final int ROWS_MEASURED = 300;

  /** A table at a place; {@code edges} are the left edges of its columns, then its right edge. */
  private record Placed(Hint.Exhibit exhibit, int x, int y, List<Integer> edges, boolean square) {}

  /** A table that has no place yet; its width includes its title. */
  private record Measured(Hint.Exhibit exhibit, List<Integer> edges, boolean square, int width) {}

  private List<Hint.Exhibit> exhibits = List.of();
  private List<Placed> placed = List.of();
  private Point extent = new Point(1, 1);

  ExhibitCanvas(Composite parent) {
    super(parent);
    addListener(SWT.Resize, _ -> arrange());
  }

  void show(List<Hint.Exhibit> shown) {
    exhibits = shown;
    arrange();
    fit();
  }

  /** Fills rows as wide as the canvas, or wider if the tables must shrink to be seen anyway. */
  private void arrange() {
    List<Measured> tables = measure();
    double room = Math.max(1, getSize().x);
    double best = room;
    double largest = 0;
    do {
      arrange(tables, room);
      if (whole().scale() > largest) {
        largest = whole().scale();
        best = room;
      }
      room *= 1.2;
    } while (largest < 1
        && extent.x * largest < getSize().x
        && placed.stream().anyMatch(table -> table.y() > ROW));
    arrange(tables, best);
  }

  private void arrange(List<Measured> tables, double room) {
    var all = new ArrayList<Placed>();
    extent = new Point(1, 1);
    int x = 0;
    int y = 0;
    for (Measured table : tables) {
      if (x > 0 && x + table.width() > room) {
        x = 0;
        y = extent.y + GAP;
      }
      all.add(new Placed(table.exhibit(), x, y + ROW, table.edges(), table.square()));
      int height = ROW * (table.exhibit().rows().size() + 1);
      extent = new Point(Math.max(extent.x, x + table.width()), Math.max(extent.y, y + height));
      x += table.width() + GAP;
    }
    placed = all;
  }

  private List<Measured> measure() {
    var gc = new GC(this);
    var all = new ArrayList<Measured>();
    for (Hint.Exhibit exhibit : exhibits) {
      List<List<String>> rows = exhibit.rows();
      boolean square = rows.size() > 1 && rows.stream().allMatch(row -> row.size() == rows.size());
      gc.setFont(getFont());
      List<Integer> edges = edges(gc, rows, square);
      gc.setFont(Controls.font(1, SWT.BOLD));
      int width = Math.max(edges.getLast(), gc.stringExtent(exhibit.title()).x);
      all.add(new Measured(exhibit, edges, square, width));
    }
    gc.dispose();
    return all;
  }

  private static List<Integer> edges(GC gc, List<List<String>> rows, boolean square) {
    var longest = new ArrayList<String>();
    for (List<String> row : rows.subList(0, Math.min(rows.size(), ROWS_MEASURED))) {
      for (int i = 0; i < row.size(); i++) {
        if (i == longest.size()) {
          longest.add(row.get(i));
        } else if (row.get(i).length() > longest.get(i).length()) {
          longest.set(i, row.get(i));
        }
      }
    }
    List<Integer> widths =
        longest.stream().map(text -> Math.max(ROW, gc.stringExtent(text).x + PADDING)).toList();
    var edges = new ArrayList<>(List.of(0));
    int widest = widths.stream().max(Comparator.naturalOrder()).orElse(0);
    widths.forEach(width -> edges.add(edges.getLast() + (square ? widest : width)));
    return edges;
  }

  @Override
  Viewport whole() {
    return new Viewport(
        1, 1, Viewport.fitting(extent.x, extent.y, getSize().x, getSize().y, 2, 1).scale());
  }

  @Override
  double largestScale() {
    return 2;
  }

  @Override
  void paint(GC gc, Colours colours) {
    Viewport view = view();
    var transform =
        new Transform(
            getDisplay(),
            (float) view.scale(),
            0,
            0,
            (float) view.scale(),
            (float) view.x(),
            (float) view.y());
    gc.setTransform(transform);
    placed.forEach(table -> paint(gc, colours, table, view));
    gc.setTransform(null);
    transform.dispose();
  }

  private void paint(GC gc, Colours colours, Placed table, Viewport view) {
    gc.setForeground(colours.ink());
    gc.setFont(Controls.font(1, SWT.BOLD));
    Drawing.text(gc, table.exhibit().title(), table.x(), table.y() - 6, 0, 1);
    gc.setFont(getFont());
    List<List<String>> rows = table.exhibit().rows();
    for (int r = (int) Math.max(0, (view.v(0) - table.y()) / ROW);
        r < rows.size() && table.y() + r * ROW < view.v(getSize().y);
        r++) {
      for (int c = 0; c < Math.min(rows.get(r).size(), table.edges().size() - 1); c++) {
        var cell =
            new Rectangle(
                table.x() + table.edges().get(c),
                table.y() + r * ROW,
                table.edges().get(c + 1) - table.edges().get(c) - 1,
                ROW - 1);
        if (cell.x + cell.width >= view.u(0) && cell.x <= view.u(getSize().x)) {
          String text = rows.get(r).get(c);
          gc.setBackground(table.square() ? shade(colours, text, rows.size()) : colours.panel());
          gc.fillRectangle(cell);
          if (view.scale() >= LEGIBLE) {
            Drawing.text(gc, text, cell.x + cell.width / 2.0, cell.y + cell.height / 2.0, 0.5, 0.5);
          }
        }
      }
    }
  }

  private static Color shade(Colours colours, String symbol, int order) {
    boolean number =
        !symbol.isEmpty() && symbol.length() < 9 && symbol.chars().allMatch(Character::isDigit);
    return number
        ? colours.tint(
            new Color(
                new RGB(
                    (205 + 330f * (Integer.parseInt(symbol) % order) / order) % 360, 0.75f, 0.9f)),
            0.36)
        : colours.panel();
  }
}
