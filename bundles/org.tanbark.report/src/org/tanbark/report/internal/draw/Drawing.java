package org.tanbark.report.internal.draw;

import org.tanbark.report.Surface;

/** A picture with a size of its own, in points. */
public interface Drawing {
  /** What it shows, for a file's metadata and for screen readers. */
  String title();

  double width();

  double height();

  void paint(Surface surface);
}
