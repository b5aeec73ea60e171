package org.tanbark.ui.internal.widgets;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.tanbark.core.InvalidInputException;

/** A dialog that checks itself on every change, and says what is wrong above its buttons. */
public abstract class FormDialog<T> extends Dialog {
  private final String title;
  private final String verb;
  private @Nullable Label fault;
  private @Nullable Supplier<T> reader;
  private @Nullable T answer;

  /** The {@code verb} names the default button. */
  protected FormDialog(Shell parent, String title, String verb) {
    super(parent);
    this.title = title;
    this.verb = verb;
  }

  /**
   * Builds the form, whose controls call {@link #check} when they change.
   *
   * @return what reads the form, or throws an {@link InvalidInputException} that says why not
   */
  protected abstract Supplier<T> build(Composite body);

  /** Opens the dialog; empty if the user cancels. */
  public final Optional<T> ask() {
    return open() == OK ? Optional.ofNullable(answer) : Optional.empty();
  }

  /** Reads the form again. */
  protected final void check() {
    Button ok = getButton(IDialogConstants.OK_ID);
    if (reader == null || fault == null || ok == null) {
      return;
    }
    try {
      answer = reader.get();
      Controls.setText(fault, "");
    } catch (InvalidInputException e) {
      answer = null;
      Controls.setText(fault, String.valueOf(e.getMessage()));
    }
    ok.setEnabled(answer != null);
  }

  /** The values of a form, or the exception that {@link #build}'s reader should throw. */
  protected static Map<String, String> checked(ParameterForm form) {
    form.fault()
        .ifPresent(
            message -> {
              throw new InvalidInputException(message);
            });
    return form.values();
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
    getShell().setText(title);
    var body = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.fillDefaults().extendedMargins(16, 16, 16, 0).spacing(0, 10).applyTo(body);
    reader = build(body);
    fault = Controls.paragraph(body, "");
    fault.setForeground(Colours.of(parent.getDisplay()).wrong());
    return body;
  }

  @Override
  protected final void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, verb, true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    check();
  }

  @Override
  protected Point getInitialSize() {
    return getShell().computeSize(convertWidthInCharsToPixels(124), SWT.DEFAULT);
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }
}
