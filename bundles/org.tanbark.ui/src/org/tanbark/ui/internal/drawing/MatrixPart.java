package org.tanbark.ui.internal.drawing;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.ui.internal.session.Latest;
import org.tanbark.ui.internal.session.Session;
import org.tanbark.ui.internal.widgets.Controls;
import org.tanbark.workspace.Highlight;
import org.tanbark.workspace.StoredCode;

/** The selected code's parity-check matrix, with the selected witness marked. */
public final class MatrixPart {
  private final Session session;
  private final MatrixCanvas canvas;
  private final CLabel footer;
  private List<Object> shown = List.of();

  @Inject
  public MatrixPart(Composite parent, Session session) {
    this.session = session;
    Composite page = Controls.view(parent, 0, 360);
    Composite bar = Controls.bar(page, 3);
    new WitnessChoice(bar, session);
    canvas = new MatrixCanvas(page, this::describe);
    canvas.addZoomButtons(bar);
    footer = Controls.line(Controls.bar(page, 1));
    Latest marking = Latest.inTurn(canvas);
    session.watchWhileVisible(
        canvas,
        () -> {
          Optional<ParityCheckMatrix> matrix = session.code().map(code -> code.code().matrix());
          Optional<Witness> witness = session.witness();
          if (!shown.equals(List.of(matrix, witness))) {
            shown = List.of(matrix, witness);
            describe("");
            marking.request(
                () ->
                    matrix
                        .flatMap(h -> witness.map(w -> Highlight.of(h, w)))
                        .orElse(Highlight.NONE),
                marks -> canvas.show(matrix.orElse(null), marks),
                session::fail);
          }
        });
  }

  private void describe(String cell) {
    footer.setText(
        !cell.isEmpty()
            ? cell
            : session
                .code()
                .map(StoredCode::summary)
                .map(
                    s ->
                        Controls.count(s.m())
                            + " checks × "
                            + Controls.count(s.n())
                            + " variables, "
                            + Controls.count(s.edges())
                            + " ones   ·   turn the wheel to zoom, drag to pan")
                .orElse(" "));
  }

  @Focus
  public void focus() {
    canvas.setFocus();
  }
}
