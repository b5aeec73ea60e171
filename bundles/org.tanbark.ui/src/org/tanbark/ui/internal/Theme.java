package org.tanbark.ui.internal;

import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.tanbark.ui.internal.widgets.Colours;
import org.tanbark.workspace.Preferences;

/** Fits the workbench to a light or a dark desktop. */
final class Theme {
  private Theme() {}

  /** Asks the window system for light or dark controls, before any are made. */
  static void apply(Display display, Preferences.Theme theme) {
    boolean dark =
        theme == Preferences.Theme.SYSTEM
            ? Display.isSystemDarkTheme()
            : theme == Preferences.Theme.DARK;
    if (dark == Colours.of(display).dark()) {
      return;
    }
    // SWT has no portable call for this; Eclipse's own dark theme uses the same one.
    try {
      Class.forName(
              "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS",
              true,
              SWT.class.getClassLoader())
          .getMethod("setTheme", boolean.class)
          .invoke(null, dark);
    } catch (ReflectiveOperationException e) {
      ILog.of(Theme.class).warn("This window system cannot switch between light and dark", e);
    }
    while (display.readAndDispatch()) {
      // The new system colours arrive as an event.
    }
  }

  /** Gives every stack of parts flat tabs in the desktop's colours. */
  static void styleTabs(Composite parent) {
    if (parent instanceof CTabFolder folder) {
      Colours colours = Colours.of(parent.getDisplay());
      folder.setSelectionBackground(colours.paper());
      folder.setSelectionForeground(colours.ink());
      folder.setTabHeight(Math.max(folder.getTabHeight(), 28));
      folder.setMinimumCharacters(20);
      return;
    }
    for (Control child : parent.getChildren()) {
      if (child instanceof Composite composite) {
        styleTabs(composite);
      }
    }
  }
}
