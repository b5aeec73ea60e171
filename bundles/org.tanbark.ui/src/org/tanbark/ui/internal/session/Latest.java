package org.tanbark.ui.internal.session;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Computes what a control shows, off the UI thread. Only the newest request gets an answer. */
public final class Latest {
  /** Work without a result. */
  @FunctionalInterface
  public interface Errand {
    void run() throws IOException;
  }

  private static final int TYPING_PAUSE_MILLIS = 200;

  private final Control owner;
  private final int delay;
  private final @Nullable ISchedulingRule rule;
  private @Nullable Job newest;

  private Latest(Control owner, int delay, @Nullable ISchedulingRule rule) {
    this.owner = owner;
    this.delay = delay;
    this.rule = rule;
  }

  /** For quick work that is asked for often: one request runs at a time. */
  public static Latest inTurn(Control owner) {
    return new Latest(owner, 0, new Turn());
  }

  /** For work of any length: it waits for a pause in the input, but never for older work. */
  public static Latest afterPause(Control owner) {
    return new Latest(owner, TYPING_PAUSE_MILLIS, null);
  }

  /** Like {@link #request}, for work without a result. */
  public void run(Errand errand, Consumer<Throwable> failed) {
    request(
        () -> {
          errand.run();
          return true;
        },
        _ -> {},
        failed);
  }

  /** Replaces the request before it. Both consumers run on the UI thread. */
  public <T> void request(Callable<T> work, Consumer<T> then, Consumer<Throwable> failed) {
    forget();
    Display display = owner.getDisplay();
    newest =
        new Job("Updating a view") {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              T result = work.call();
              answer(() -> then.accept(result));
            } catch (Exception | LinkageError | VirtualMachineError e) {
              answer(() -> failed.accept(e));
            }
            return Status.OK_STATUS;
          }

          private void answer(Runnable action) {
            Tasks.post(
                display,
                () -> {
                  if (equals(newest) && !owner.isDisposed()) {
                    action.run();
                  }
                });
          }
        };
    newest.setSystem(true);
    newest.setPriority(Job.INTERACTIVE);
    newest.setRule(rule);
    newest.schedule(delay);
  }

  /** Drops the open request, if there is one. */
  public void forget() {
    if (newest != null) {
      newest.cancel();
      newest = null;
    }
  }

  private static final class Turn implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule other) {
      return equals(other);
    }

    @Override
    public boolean isConflicting(ISchedulingRule other) {
      return equals(other);
    }
  }
}
