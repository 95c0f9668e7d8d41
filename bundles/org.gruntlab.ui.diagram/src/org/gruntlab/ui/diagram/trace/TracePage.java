package org.gruntlab.ui.diagram.trace;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.EditorPage;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.diagram.Diagram;
import org.gruntlab.ui.diagram.Drawing;

/** Explains one result at a time. */
public final class TracePage implements EditorPage {
  static final Captions CAPTIONS = Captions.of(TracePage.class);

  private EditorContext context;
  private Combo choice;
  private Diagram diagram;
  private String key = "";
  private Optional<LabTest> unfolded = Optional.empty();

  @Override
  public Text title() {
    return CAPTIONS.text("title");
  }

  @Override
  public boolean appliesTo(EObject subject) {
    return subject instanceof LabTest;
  }

  @Override
  public Control create(Composite parent, EditorContext editor) {
    context = editor;
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    choice = new Combo(frame, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().hint(80, SWT.DEFAULT).applyTo(choice);
    choice.addListener(
        SWT.Selection,
        event -> {
          key = results().get(choice.getSelectionIndex()).output().key();
          refresh();
        });
    diagram = new Diagram(frame);
    diagram.onResize(this::refresh);
    return frame;
  }

  @Override
  public boolean explain(String resultKey) {
    key = resultKey;
    unfolded = Optional.empty();
    return true;
  }

  @Override
  public void refresh() {
    List<Result> results = results();
    choice.setItems(
        results.stream()
            .map(
                result ->
                    Titles.flat(result.output().caption().local())
                        + ": "
                        + result.textWithUnit().local())
            .toArray(String[]::new));
    int index =
        Math.max(0, results.stream().map(result -> result.output().key()).toList().indexOf(key));
    choice.select(index);
    Drawing drawing = new Drawing();
    Optional<Drawing.Item> top =
        results.stream()
            .skip(index)
            .findFirst()
            .map(
                result ->
                    new TraceGraph(context.open(), drawing, unfolded, this::unfold)
                        .draw(result, context.evaluation().test()));
    diagram.show(drawing);
    diagram.control().getLightweightSystem().getUpdateManager().performValidation();
    top.ifPresent(
        item ->
            diagram
                .control()
                .scrollTo(
                    item.place().getCenter().x - diagram.control().getClientArea().width / 2, 0));
  }

  private void unfold(LabTest test) {
    unfolded = Optional.of(test);
    choice.getDisplay().asyncExec(this::refresh);
  }

  private List<Result> results() {
    return context.evaluation().outcome().results();
  }
}
