package org.tanbark.ui.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.tanbark.ui.internal.session.Latest;
import org.tanbark.ui.internal.session.Selection;
import org.tanbark.ui.internal.session.Session;
import org.tanbark.ui.internal.session.View;
import org.tanbark.ui.internal.widgets.Controls;
import org.tanbark.workspace.Preferences;
import org.tanbark.workspace.StoredCode;

/** The e4 window as the session sees it. It remembers its size, its view and the code shown. */
public final class WorkbenchFrame implements Session.Frame {
  private final IEclipseContext context;
  private final Set<String> showing = new HashSet<>();

  WorkbenchFrame(IEclipseContext context) {
    this.context = context;
  }

  private MWindow window() {
    return context.get(MApplication.class).getChildren().getFirst();
  }

  private MPart part(View view) {
    return context
        .get(EModelService.class)
        .findElements(context.get(MApplication.class), view.id(), MPart.class)
        .getFirst();
  }

  @Override
  public Shell shell() {
    return (Shell) window().getWidget();
  }

  @Override
  public void show(View view) {
    MPart part = part(view);
    if (Stream.of(shell().getShells()).anyMatch(Shell::isVisible)) {
      // Activating the part would take the keyboard from the dialog that is open.
      part.getParent().setSelectedElement(part);
    } else {
      window().getContext().get(EPartService.class).showPart(part, EPartService.PartState.ACTIVATE);
    }
  }

  @Override
  public void fail(String message, @Nullable Throwable unexpected) {
    // A failure while painting comes again behind its own dialog.
    if (!showing.add(message)) {
      return;
    }
    String text = sentence(message);
    if (unexpected != null) {
      ILog.of(WorkbenchFrame.class).error(message, unexpected);
      text += "\n\nDetails are in " + Platform.getLogFileLocation().toOSString();
    }
    MessageDialog.openError(shell(), "Tanbark", Controls.literal(text));
    showing.remove(message);
  }

  @Override
  public void quit() {
    shell().close();
  }

  /** A message written for a terminal line, with a full stop. */
  static String sentence(String message) {
    return message.matches("(?s).*[.?!]") ? message : message + ".";
  }

  /** Sets the window's size and view before it is shown. */
  void restore(Preferences preferences) {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    MWindow window = window();
    window.setWidth(Math.min(preferences.get(Preferences.WIDTH), screen.width));
    window.setHeight(Math.min(preferences.get(Preferences.HEIGHT), screen.height));
    window.setX(screen.x + (screen.width - window.getWidth()) / 2);
    window.setY(screen.y + (screen.height - window.getHeight()) / 2);
    for (View view : View.values()) {
      MPart part = part(view);
      if (preferences.get(Preferences.VIEW).equals(view.id())) {
        part.getParent().setSelectedElement(part);
      }
    }
  }

  /**
   * Returns to the code of last time, and from then on keeps the title and the preferences current.
   */
  void follow(Session session) {
    Preferences preferences = session.preferences();
    session.contents().codes().stream()
        .filter(code -> code.name().equals(preferences.get(Preferences.CODE)))
        .forEach(code -> session.select(new Selection.OfCode(code.id())));
    if (session.contents().codes().isEmpty()) {
      show(View.WELCOME);
    }
    Shell shell = shell();
    shell.addListener(
        SWT.Resize,
        _ -> {
          preferences.set(Preferences.WIDTH, shell.getSize().x);
          preferences.set(Preferences.HEIGHT, shell.getSize().y);
        });
    context
        .get(IEventBroker.class)
        .subscribe(
            UIEvents.UILifeCycle.BRINGTOTOP,
            event -> {
              if (event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPart part
                  && Stream.of(View.values())
                      .anyMatch(view -> view.id().equals(part.getElementId()))) {
                preferences.set(Preferences.VIEW, part.getElementId());
              }
            });
    Latest saving = Latest.afterPause(shell);
    session.watch(
        shell,
        () -> {
          session
              .code()
              .map(StoredCode::name)
              .filter(name -> !name.equals(preferences.get(Preferences.CODE)))
              .ifPresent(
                  name -> {
                    preferences.set(Preferences.CODE, name);
                    saving.run(
                        preferences::save, failure -> session.say(session.describe(failure)));
                  });
          window().setLabel(title(session));
        });
  }

  /** The code, the witness and the number of jobs, so that a task bar tells how things stand. */
  private static String title(Session session) {
    long jobs =
        session.tasks().running().stream()
            .filter(task -> task.code() != Selection.NONE.code())
            .count();
    return session
            .code()
            .map(
                code ->
                    code.name()
                        + session.witness().map(witness -> ", " + witness.describe()).orElse("")
                        + " - ")
            .orElse("")
        + "Tanbark"
        + (jobs == 0 ? "" : " (" + jobs + " running)");
  }
}
