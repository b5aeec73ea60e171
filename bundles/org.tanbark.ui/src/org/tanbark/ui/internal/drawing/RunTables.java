package org.tanbark.ui.internal.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.tanbark.simulation.Curve;
import org.tanbark.simulation.RunResult;
import org.tanbark.simulation.Sweep;
import org.tanbark.ui.internal.actions.Action;
import org.tanbark.ui.internal.session.Latest;
import org.tanbark.ui.internal.session.Selection;
import org.tanbark.ui.internal.session.Session;
import org.tanbark.ui.internal.widgets.Controls;
import org.tanbark.ui.internal.widgets.Row;
import org.tanbark.ui.internal.widgets.RowTree;
import org.tanbark.workspace.Plot;

/** Every run of the workspace, ticked if it is in the figure, beside the counts of one of them. */
final class RunTables {
  private final Session session;
  private final Table runs;
  private final RowTree<String> counts;
  private final Latest formatting;
  private List<Plot.Item> items = List.of();
  private Optional<RunResult> counted = Optional.empty();

  RunTables(Composite parent, Session session) {
    this.session = session;
    var split = new SashForm(parent, SWT.HORIZONTAL);
    runs = new Table(split, SWT.BORDER | SWT.CHECK | SWT.SINGLE | SWT.FULL_SELECTION);
    counts =
        new RowTree<>(
            split,
            SWT.BORDER | SWT.MULTI,
            Stream.of("point", "frames", "errors", "FER", "BER", "iterations")
                .map(
                    title ->
                        new RowTree.Column(
                            title, title.equals("errors") ? 8 : title.equals("frames") ? 13 : 11))
                .toList());
    split.setWeights(43, 57);
    formatting = Latest.inTurn(runs);
    runs.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem row) {
            if (event.detail == SWT.CHECK) {
              session.plot().setShown(items.get(runs.indexOf(row)), row.getChecked());
            }
            pick();
          }
        });
    // A row that is marked only because its counts are shown sends no Selection when it is used.
    runs.addListener(SWT.MouseUp, _ -> pick());
    runs.addListener(SWT.MenuDetect, _ -> pick());
    runs.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL && chosen().isPresent()) {
            pick();
            Action.DELETE.run(session);
          }
        });
    Action.contextMenu(runs, session, Action.RESUME, Action.COPY_COMMAND, Action.DELETE);
  }

  /** Makes the marked run the subject of the commands. */
  private void pick() {
    chosen()
        .ifPresentOrElse(
            item -> {
              session.plot().holdFor(item);
              session.select(new Selection.OfRun(item.code().id(), item.run().file()));
            },
            session::refresh);
  }

  private Optional<Plot.Item> chosen() {
    return runs.getSelectionIndex() < 0
        ? Optional.empty()
        : Optional.of(items.get(runs.getSelectionIndex()));
  }

  void update() {
    items = session.plot().all();
    runs.setItemCount(items.size());
    for (int i = 0; i < items.size(); i++) {
      TableItem row = runs.getItem(i);
      row.setText(items.get(i).code().name() + ": " + items.get(i).run().describe());
      row.setChecked(session.plot().isShown(items.get(i)));
    }
    if (!runs.isFocusControl()) {
      List<Plot.Item> drawn = session.plot().choice().items();
      Optional<Plot.Item> meant =
          items.stream().filter(item -> session.run().equals(Optional.of(item.run()))).findFirst();
      if (meant.isPresent()
          || runs.getSelectionIndex() < 0
          || !drawn.contains(items.get(runs.getSelectionIndex()))) {
        runs.setSelection(
            meant.or(() -> drawn.stream().findFirst()).map(items::indexOf).orElse(-1));
      }
    }
    Optional<RunResult> run = chosen().map(item -> item.run().result());
    if (!run.equals(counted)) {
      counted = run;
      formatting.request(
          () -> run.map(RunTables::rows).orElse(List.of()),
          rows -> counts.show(rows, _ -> true),
          session::fail);
    }
  }

  private static List<Row<String>> rows(RunResult run) {
    var curves = new ArrayList<Row<String>>();
    for (Curve curve : run.curves()) {
      curves.add(
          Row.of(
                  String.valueOf(curves.size()),
                  "",
                  null,
                  curve.decoderLabel(),
                  curve.code().origin())
              .with(
                  curve.points().stream()
                      .map(
                          point ->
                              Row.of(
                                  String.valueOf(point.value()),
                                  "",
                                  null,
                                  Sweep.describe(run.axis(), point.value()),
                                  Controls.count(point.frames()),
                                  Controls.count(point.frameErrors()),
                                  point.isUpperBound()
                                      ? "< " + rate(point.ferInterval().upper(), RoundingMode.UP)
                                      : rate(point.fer(), RoundingMode.HALF_EVEN),
                                  point.isUpperBound()
                                      ? "< " + rate(point.berInterval().upper(), RoundingMode.UP)
                                      : rate(point.ber(), RoundingMode.HALF_EVEN),
                                  String.format(Locale.ROOT, "%.2f", point.meanIterations())))
                      .toList()));
    }
    return curves.size() == 1 ? curves.getFirst().children() : curves;
  }

  private static String rate(double value, RoundingMode mode) {
    return String.format(Locale.ROOT, "%.2e", new BigDecimal(value, new MathContext(3, mode)));
  }
}
