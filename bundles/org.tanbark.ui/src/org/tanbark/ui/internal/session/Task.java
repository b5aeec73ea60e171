package org.tanbark.ui.internal.session;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.tanbark.core.Progress;

/**
 * Work that the user sees in the Jobs view and can cancel: an Eclipse job behind a {@link
 * Progress}.
 */
public final class Task extends Job implements Progress {
  private final long code;
  private final Consumer<Task> body;
  private volatile boolean cancelled;
  private volatile String status = "";
  private volatile OptionalDouble fraction = OptionalDouble.empty();

  Task(String title, long code, Consumer<Task> body) {
    super(title);
    this.code = code;
    this.body = body;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    body.accept(this);
    return cancelled ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  @Override
  protected void canceling() {
    cancelled = true;
  }

  @Override
  public boolean shouldStop() {
    return cancelled;
  }

  @Override
  public void report(String line, OptionalDouble fractionDone) {
    status = line;
    fraction = fractionDone;
  }

  /** The id of the code that it works on. */
  public long code() {
    return code;
  }

  /** The last line that the work reported. */
  public String status() {
    return cancelled ? "Stopping…" : status;
  }

  public OptionalDouble fraction() {
    return fraction;
  }
}
