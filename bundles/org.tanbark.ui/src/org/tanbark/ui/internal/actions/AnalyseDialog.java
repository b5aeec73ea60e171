package org.tanbark.ui.internal.actions;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.tanbark.core.analysis.Analysis;
import org.tanbark.core.service.Configured;
import org.tanbark.report.StudyDefaults;
import org.tanbark.ui.internal.session.Session;
import org.tanbark.ui.internal.widgets.FormDialog;
import org.tanbark.ui.internal.widgets.ParameterForm;
import org.tanbark.ui.internal.widgets.ServiceChooser;
import org.tanbark.workspace.Preferences;

/** Asks which analyses to run, and for how long. */
final class AnalyseDialog extends FormDialog<AnalyseDialog.Wish> {
  record Wish(List<Configured<Analysis>> analyses, int seconds) {}

  private final Session session;

  AnalyseDialog(Session session, String subject) {
    super(session.frame().shell(), "Analyse " + subject, "Analyse");
    this.session = session;
  }

  @Override
  protected Supplier<Wish> build(Composite body) {
    var chooser = new ServiceChooser<>(body, session.catalog(), Analysis.class, true, this::check);
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 300).applyTo(chooser);
    var limit =
        new ParameterForm(
            body, List.of(Preferences.SECONDS), session.preferences().values(), this::check);
    chooser.choose(
        StudyDefaults.analyses(session.catalog()).stream().map(Configured::shortSpec).toList());
    return () ->
        new Wish(
            chooser.chosen(),
            Preferences.SECONDS.parse(
                checked(limit).getOrDefault(Preferences.SECONDS.name(), "0")));
  }
}
