package org.tanbark.ui.internal.drawing;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.jspecify.annotations.Nullable;
import org.tanbark.ui.internal.widgets.Colours;
import org.tanbark.ui.internal.widgets.Controls;
import org.tanbark.ui.internal.widgets.Icon;
import org.tanbark.workspace.Viewport;

/** A canvas that zooms with the wheel or + and -, pans by drag or arrow keys, and fits with 0. */
abstract class ZoomCanvas extends Canvas {
  private static final double STEP = 1.4;
  private static final int KEY_PAN = 60;
  private static final int DRAG_FROM = 4;

  private @Nullable Viewport moved;
  private @Nullable Point grabbed;
  private boolean dragging;

  ZoomCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    Controls.filling(this);
    addListener(
        SWT.Paint,
        event -> {
          Colours colours = Colours.of(getDisplay());
          event.gc.setBackground(colours.paper());
          event.gc.fillRectangle(getClientArea());
          paint(event.gc, colours);
        });
    addListener(SWT.Resize, _ -> viewChanged());
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          zoom(Math.pow(STEP, Math.clamp(event.count, -6, 6) / 3.0), event.x, event.y);
          event.doit = false;
        });
    addListener(
        SWT.MouseDown,
        event -> {
          setFocus();
          grabbed = event.button == 1 ? new Point(event.x, event.y) : null;
          dragging = false;
        });
    addListener(
        SWT.MouseUp,
        event -> {
          if (grabbed != null && !dragging) {
            clicked(event.x, event.y);
          }
          grabbed = null;
        });
    addListener(SWT.MouseMove, this::mouseMoved);
    addListener(SWT.MouseExit, _ -> hover(Integer.MIN_VALUE / 2, Integer.MIN_VALUE / 2));
    addListener(SWT.KeyDown, this::keyPressed);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT
                    || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                    || event.detail == SWT.TRAVERSE_MNEMONIC);
  }

  /** The view of the whole picture. */
  abstract Viewport whole();

  /** The scale past which zooming shows nothing new. */
  abstract double largestScale();

  abstract void paint(GC gc, Colours colours);

  /** The pointer is at this point, which is far outside once it has left. */
  void hover(int x, int y) {}

  /** A press and release without a drag. */
  void clicked(int x, int y) {}

  void viewChanged() {
    redraw();
  }

  final Viewport view() {
    return moved == null ? whole() : moved;
  }

  final void fit() {
    moved = null;
    viewChanged();
  }

  /** Adds the buttons that zoom this canvas. */
  final void addZoomButtons(Composite parent) {
    var bar = new ToolBar(parent, SWT.FLAT);
    Controls.tool(bar, Icon.ZOOM_IN, "Zoom in (+, or the wheel)", () -> zoom(STEP));
    Controls.tool(bar, Icon.ZOOM_OUT, "Zoom out (-)", () -> zoom(1 / STEP));
    Controls.tool(bar, Icon.FIT, "Show all (0)", this::fit);
  }

  private void zoom(double factor) {
    zoom(factor, getClientArea().width / 2, getClientArea().height / 2);
  }

  private void zoom(double factor, int x, int y) {
    double scale = Math.min(view().scale() * factor, largestScale());
    moved = scale <= whole().scale() ? null : view().zoomedTo(scale, x, y);
    viewChanged();
    hover(x, y);
  }

  private void pan(int dx, int dy) {
    moved = view().movedBy(dx, dy);
    viewChanged();
  }

  private void mouseMoved(Event event) {
    Point from = grabbed;
    if (from == null) {
      hover(event.x, event.y);
    } else if (dragging || Math.abs(event.x - from.x) + Math.abs(event.y - from.y) >= DRAG_FROM) {
      dragging = true;
      grabbed = new Point(event.x, event.y);
      pan(event.x - from.x, event.y - from.y);
    }
  }

  private void keyPressed(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoom(STEP);
      case '-' -> zoom(1 / STEP);
      case '0', SWT.HOME -> fit();
      case SWT.ARROW_LEFT -> pan(KEY_PAN, 0);
      case SWT.ARROW_RIGHT -> pan(-KEY_PAN, 0);
      case SWT.ARROW_UP -> pan(0, KEY_PAN);
      case SWT.ARROW_DOWN -> pan(0, -KEY_PAN);
      default -> {}
    }
  }
}
