package org.tanbark.ui.internal.session;

import java.util.Locale;

/** The views of the main area. Each is a part of the application model. */
public enum View {
  WELCOME,
  OVERVIEW,
  MATRIX,
  GRAPH,
  CONSTRUCTION,
  CURVES,
  TRACE,
  COMPARE;

  /** The part's id in the application model. */
  public String id() {
    return "org.tanbark.ui.part." + name().toLowerCase(Locale.ROOT);
  }
}
