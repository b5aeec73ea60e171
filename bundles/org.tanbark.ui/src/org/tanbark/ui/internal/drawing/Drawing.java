package org.tanbark.ui.internal.drawing;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.tanbark.ui.internal.widgets.Colours;

/** Small things that every canvas draws. */
final class Drawing {
  private Drawing() {}

  /** Text placed so that the point is at these shares of its width and height. */
  static void text(GC gc, String text, double x, double y, double alongX, double alongY) {
    Point size = gc.stringExtent(text);
    gc.drawString(text, round(x - alongX * size.x), round(y - alongY * size.y), true);
  }

  /** A message in the middle of a canvas that has nothing else to show. */
  static void notice(GC gc, Colours colours, Rectangle area, String message) {
    var layout = new TextLayout(gc.getDevice());
    layout.setText(message);
    layout.setAlignment(SWT.CENTER);
    layout.setWidth(Math.max(1, area.width * 2 / 3));
    gc.setForeground(colours.muted());
    layout.draw(gc, area.width / 6, (area.height - layout.getBounds().height) / 2);
    layout.dispose();
  }

  /** The least of 1, 2, 5, 10, 20, ... that is at least {@code least}. */
  static int roundStep(double least) {
    int step = 1;
    for (int i = 0; step < least; i++) {
      step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    return step;
  }

  static int round(double value) {
    return (int) Math.round(value);
  }

  /** The first few of some indices. */
  static String few(int[] indices) {
    int shown = 20;
    return Arrays.stream(indices)
        .limit(shown)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" ", "", indices.length > shown ? " …" : ""));
  }
}
