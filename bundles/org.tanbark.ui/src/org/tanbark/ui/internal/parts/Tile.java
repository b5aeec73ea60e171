package org.tanbark.ui.internal.parts;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tanbark.ui.internal.widgets.Colours;
import org.tanbark.ui.internal.widgets.Controls;
import org.tanbark.workspace.Property;

/** One figure of a code in large type, with its name above and its standing below. */
final class Tile {
  private static final int LONG_VALUE = 9;

  private final Label name;
  private final Label value;
  private final Label standing;

  Tile(Composite parent) {
    var box = new Composite(parent, SWT.NONE);
    box.setBackground(Colours.of(parent.getDisplay()).panel());
    box.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().margins(12, 8).spacing(0, 0).applyTo(box);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    name = Controls.label(box, "");
    value = Controls.label(box, "");
    GridDataFactory.swtDefaults().grab(false, true).applyTo(value);
    standing = Controls.label(box, "");
    standing.setFont(Controls.font(0.9, SWT.NORMAL));
  }

  void show(Property property) {
    Colours colours = Colours.of(name.getDisplay());
    Controls.setText(name, property.label());
    name.setForeground(colours.muted());
    value.setFont(Controls.font(property.value().length() > LONG_VALUE ? 1.3 : 1.8, SWT.BOLD));
    Controls.setText(value, property.value());
    Controls.setText(standing, property.standing().word());
    standing.setForeground(
        switch (property.standing()) {
          case PROVED -> colours.proved();
          case BOUNDED -> colours.bounded();
          case UNDEFINED -> colours.muted();
        });
    Stream.of(name, value, standing, name.getParent())
        .forEach(control -> control.setToolTipText(Controls.literal(property.basis())));
  }
}
