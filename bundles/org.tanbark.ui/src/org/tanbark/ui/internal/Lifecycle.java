package org.tanbark.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.ui.internal.actions.WorkspaceActions;
import org.tanbark.ui.internal.session.Session;
import org.tanbark.ui.internal.session.Task;
import org.tanbark.ui.internal.widgets.Colours;
import org.tanbark.workspace.Preferences;
import org.tanbark.workspace.Workspace;

/** Opens the workspace before the window, and leaves it saved after the window has closed. */
public final class Lifecycle {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** Runs before there is a window, so the few small files that it reads hold nothing up. */
  @PostContextCreate
  void open(IEclipseContext context, Display display, Catalog catalog) {
    Workspace workspace;
    try {
      workspace =
          Workspace.open(Path.of(System.getProperty("tanbark.workspace", "Tanbark")), catalog);
    } catch (InvalidInputException e) {
      System.err.println("tanbark: " + e.getMessage());
      MessageDialog.openError(
          null, "Tanbark", WorkbenchFrame.sentence(String.valueOf(e.getMessage())));
      System.exit(2);
      return;
    }
    Preferences preferences = Preferences.of(workspace.folder());

    var frame = new WorkbenchFrame(context);
    var session = new Session(display, workspace, preferences, frame);
    context.set(Session.class, session);
    context.set(WorkbenchFrame.class, frame);
    context.set(
        IEventLoopAdvisor.class,
        new IEventLoopAdvisor() {
          @Override
          public void eventLoopIdle(Display idle) {
            idle.sleep();
          }

          @Override
          public void eventLoopException(Throwable failure) {
            session.fail(failure);
          }
        });
    // A signal ends the process without closing the window.
    Runtime.getRuntime().addShutdownHook(new Thread(workspace::close));
  }

  @ProcessAdditions
  void furnish(
      MApplication application,
      EModelService models,
      IEventBroker events,
      Session session,
      WorkbenchFrame frame) {
    new Menus(application, models, session).build();
    frame.restore(session.preferences());
    Colours madeWith = Colours.of(Display.getCurrent());
    events.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, _ -> started(session, frame, events, madeWith));
  }

  private static void started(
      Session session, WorkbenchFrame frame, IEventBroker events, Colours madeWith) {
    Shell shell = frame.shell();
    Theme.follow(shell, madeWith);
    var theme = new AtomicReference<Preferences.Theme>();
    session.watch(
        shell,
        () -> {
          Preferences.Theme wanted = session.preferences().get(Preferences.THEME);
          if (theme.getAndSet(wanted) != wanted) {
            Theme.prefer(wanted);
          }
        });
    var files = new WorkspaceActions(session);
    files.acceptDrops(shell);
    session.watch(
        shell,
        () -> events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID));
    files.load(
        () -> {
          frame.follow(session);
          Optional.ofNullable(System.getProperty("tanbark.open")).ifPresent(files::open);
          // The command line may have written to the workspace while the user was in a terminal.
          files.refreshWhenActivated(shell);
        });
  }

  /** Runs once the window is gone. Simulations that it stops carry on at the next start. */
  @PreSave
  void close(Session session) throws InterruptedException, IOException {
    session.workspace().beginClosing();
    session.tasks().cancelAll();
    for (Task task : session.tasks().running()) {
      task.join(PATIENCE.toMillis(), null);
    }
    session.workspace().close();
    session.preferences().save();
  }
}
