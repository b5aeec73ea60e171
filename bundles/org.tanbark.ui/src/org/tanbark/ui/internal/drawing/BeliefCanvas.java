package org.tanbark.ui.internal.drawing;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.ui.internal.widgets.Colours;
import org.tanbark.ui.internal.widgets.Controls;
import org.tanbark.workspace.DecoderTrace;
import org.tanbark.workspace.Viewport;

/** A frame's bits as a grid of cells, above its checks, for a code too large to draw as a graph. */
final class BeliefCanvas extends ZoomCanvas {
  private static final int HEADING = 24;
  private static final int MARGIN = 12;

  /** Below this size only the cells that are wrong are drawn one by one. */
  private static final double SMALLEST_SHADED = 5;

  private final Consumer<OptionalInt> pointed;
  private final IntConsumer picked;
  private DecoderTrace.@Nullable Step step;
  private int bits = 1;
  private int checks;

  BeliefCanvas(Composite parent, Consumer<OptionalInt> pointed, IntConsumer picked) {
    super(parent);
    this.pointed = pointed;
    this.picked = picked;
  }

  /** The colour of a belief: blue for right and red for wrong, the deeper the surer. */
  static Color shade(DecoderTrace.Step step, int bit, Colours colours) {
    return step.isWrong(bit)
        ? colours.tint(colours.wrong(), 0.5 + 0.5 * step.certainty(bit))
        : colours.tint(colours.accent(), 0.08 + 0.6 * step.certainty(bit));
  }

  /** A belief in a few characters; empty for a bare decision. */
  static String value(DecoderTrace.Step step, int bit) {
    float belief = step.belief(bit);
    if (!step.isSoft() || Float.isInfinite(belief)) {
      return !step.isSoft() ? "" : belief > 0 ? "∞" : "-∞";
    }
    return String.format(
        Locale.ROOT,
        Math.abs(belief) < 10 ? "%.1f" : Math.abs(belief) < 1e4 ? "%.0f" : "%.0e",
        belief);
  }

  void show(ParityCheckMatrix matrix, DecoderTrace.Step shown) {
    step = shown;
    if (bits != matrix.columns() || checks != matrix.rows()) {
      bits = matrix.columns();
      checks = matrix.rows();
      fit();
    }
    redraw();
  }

  /** The cells in a row, chosen so that the two grids fill the canvas. */
  private int across() {
    double shape =
        Math.max(1, getSize().x - 2 * MARGIN)
            / (double) Math.max(1, getSize().y - 2 * MARGIN - 2 * HEADING);
    return Math.max(10, (int) Math.ceil(Math.sqrt((bits + checks) * shape) / 10) * 10);
  }

  private int rows(int cells) {
    return Math.ceilDiv(cells, across());
  }

  @Override
  Viewport whole() {
    double scale =
        Viewport.fitting(
                across(),
                rows(bits) + rows(checks),
                getSize().x,
                getSize().y - 2.0 * HEADING,
                MARGIN,
                largestScale())
            .scale();
    return new Viewport((getSize().x - across() * scale) / 2, MARGIN + HEADING, scale);
  }

  @Override
  double largestScale() {
    return 48;
  }

  @Override
  void paint(GC gc, Colours colours) {
    DecoderTrace.Step shown = step;
    if (shown == null) {
      return;
    }
    boolean shaded = view().scale() >= SMALLEST_SHADED;
    paintGrid(
        gc,
        colours,
        "Bits",
        view(),
        bits,
        colours.accent(),
        bit -> shaded || shown.isWrong(bit) ? shade(shown, bit, colours) : null,
        bit -> value(shown, bit));
    paintGrid(
        gc,
        colours,
        "Checks",
        view().movedBy(0, rows(bits) * view().scale() + HEADING),
        checks,
        colours.ink(),
        check ->
            shown.isUnsatisfied(check)
                ? colours.wrong()
                : shaded ? colours.tint(colours.ink(), 0.12) : null,
        _ -> "");
  }

  private void paintGrid(
      GC gc,
      Colours colours,
      String title,
      Viewport view,
      int cells,
      Color plain,
      IntFunction<@Nullable Color> fill,
      IntFunction<String> label) {
    int across = across();
    gc.setFont(Controls.font(0.85, SWT.NORMAL));
    gc.setForeground(colours.muted());
    Drawing.text(
        gc, title + ", " + across + " to a row", Math.max(MARGIN, view.x()), view.y() - 3, 0, 1);
    if (view.scale() < SMALLEST_SHADED) {
      gc.setBackground(colours.tint(plain, 0.12));
      gc.fillRectangle(
          Drawing.round(view.x()),
          Drawing.round(view.y()),
          Drawing.round(across * view.scale()),
          Drawing.round(rows(cells) * view.scale()));
    }
    int size = Math.max(2, (int) view.scale() - 1);
    for (int row = (int) Math.max(0, view.v(0));
        row < view.v(getSize().y) && row * across < cells;
        row++) {
      for (int column = (int) Math.max(0, view.u(0));
          column < Math.min(view.u(getSize().x), Math.min(across, cells - row * across));
          column++) {
        Color colour = fill.apply(row * across + column);
        if (colour != null) {
          gc.setBackground(colour);
          gc.fillRectangle(
              Drawing.round(view.screenX(column)), Drawing.round(view.screenY(row)), size, size);
          if (size >= 28) {
            gc.setForeground(Colours.inkOn(colour));
            Drawing.text(
                gc,
                label.apply(row * across + column),
                view.screenX(column + 0.5),
                view.screenY(row + 0.5),
                0.5,
                0.5);
          }
        }
      }
    }
  }

  private OptionalInt bitAt(int x, int y) {
    double column = Math.floor(view().u(x));
    double bit = Math.floor(view().v(y)) * across() + column;
    return column >= 0 && column < across() && bit >= 0 && bit < bits
        ? OptionalInt.of((int) bit)
        : OptionalInt.empty();
  }

  @Override
  void hover(int x, int y) {
    pointed.accept(bitAt(x, y));
  }

  @Override
  void clicked(int x, int y) {
    bitAt(x, y).ifPresent(picked);
  }
}
