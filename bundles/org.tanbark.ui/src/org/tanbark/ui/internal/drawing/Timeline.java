package org.tanbark.ui.internal.drawing;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.tanbark.ui.internal.widgets.Colours;
import org.tanbark.ui.internal.widgets.Controls;
import org.tanbark.workspace.DecoderTrace;

/** The wrong bits and unsatisfied checks at every step of a trace. A click goes to that step. */
final class Timeline extends Canvas {
  private static final int TOP = 26;
  private static final int EDGE = 10;
  private static final int WIDEST_STEP = 36;

  private List<DecoderTrace.Step> steps = List.of();
  private int current;

  Timeline(Composite parent, IntConsumer chosen) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, 84).applyTo(this);
    addListener(SWT.Paint, event -> paint(event.gc, Colours.of(getDisplay())));
    Listener seek =
        event -> {
          if (!steps.isEmpty()
              && (event.type == SWT.MouseDown || (event.stateMask & SWT.BUTTON1) != 0)) {
            chosen.accept((int) ((event.x - EDGE) / pitch()));
          }
        };
    addListener(SWT.MouseDown, seek);
    addListener(SWT.MouseMove, seek);
  }

  void show(List<DecoderTrace.Step> all, int at) {
    steps = all;
    current = at;
    redraw();
  }

  private double pitch() {
    return Math.min(WIDEST_STEP, (getSize().x - 2.0 * EDGE) / steps.size());
  }

  private void paint(GC gc, Colours colours) {
    gc.setBackground(colours.panel());
    gc.fillRectangle(getClientArea());
    if (steps.isEmpty()) {
      return;
    }
    int bottom = getSize().y - 6;
    double pitch = pitch();
    gc.setBackground(colours.tint(colours.accent(), 0.3));
    gc.fillRectangle(
        Drawing.round(EDGE + current * pitch),
        TOP - 2,
        Math.max(2, Drawing.round(pitch)),
        bottom - TOP + 5);
    gc.setFont(Controls.font(0.85, SWT.NORMAL));
    int next =
        paintBars(gc, "wrong bits", DecoderTrace.Step::wrongBits, colours.wrong(), 0.12, EDGE);
    paintBars(
        gc,
        "unsatisfied checks",
        DecoderTrace.Step::unsatisfiedChecks,
        colours.muted(),
        0.52,
        next);
    gc.setForeground(colours.line());
    gc.drawLine(EDGE, bottom, Drawing.round(EDGE + steps.size() * pitch), bottom);
  }

  /** Draws one series to its own scale, and returns where the next one's key may start. */
  private int paintBars(
      GC gc,
      String name,
      ToIntFunction<DecoderTrace.Step> count,
      Color colour,
      double offset,
      int keyAt) {
    int most = steps.stream().mapToInt(count).max().orElse(0);
    int bottom = getSize().y - 6;
    gc.setBackground(colour);
    for (int i = 0; i < steps.size(); i++) {
      int height = Math.ceilDiv(count.applyAsInt(steps.get(i)) * (bottom - TOP), Math.max(1, most));
      gc.fillRectangle(
          Drawing.round(EDGE + (i + offset) * pitch()),
          bottom - height,
          Math.max(1, (int) (0.36 * pitch())),
          height);
    }
    String key = "■ " + name + " by iteration, at most " + Controls.count(most);
    gc.setForeground(colour);
    Drawing.text(gc, key, keyAt, 5, 0, 0);
    return keyAt + gc.stringExtent(key).x + 20;
  }
}
