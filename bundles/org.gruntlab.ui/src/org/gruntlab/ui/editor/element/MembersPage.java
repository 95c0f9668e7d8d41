package org.gruntlab.ui.editor.element;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.site.Characteristic;
import org.gruntlab.site.Treatments;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.widgets.Colours;
import org.gruntlab.ui.widgets.Rows;
import org.gruntlab.ui.widgets.Scroller;

/** Every value of a series with its standing; each leads to its test. */
final class MembersPage extends OwnPage {
  private static final Captions CAPTIONS = DesignValuesPage.CAPTIONS;

  private final Supplier<Characteristic> shown;
  private EditorContext context;
  private Rows<DerivedTable.Line> rows;
  private Button exclude;
  private Label warnings;

  MembersPage(Supplier<Characteristic> shown) {
    this.shown = shown;
  }

  @Override
  public Text title() {
    return CAPTIONS.text("members");
  }

  @Override
  public Control create(Composite parent, EditorContext editor) {
    context = editor;
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(frame);
    warnings = Scroller.wrapped(frame, "");
    rows =
        new Rows<DerivedTable.Line>(frame)
            .column(CAPTIONS.local("sample"), 28, line -> cell(line, "label"))
            .column(CAPTIONS.local("depth"), 16, line -> cell(line, "depth"))
            .column(CAPTIONS.local("value"), 32, this::values)
            .column(CAPTIONS.local("standing"), 24, line -> cell(line, "standing"))
            .onSelect(
                () -> {
                  rows.selected().flatMap(DerivedTable.Line::source).ifPresent(context::pick);
                  showState();
                })
            .onOpen(line -> selectedTest().ifPresent(Editors::open));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(rows.control());
    exclude = new Button(frame, SWT.CHECK);
    exclude.setText(CAPTIONS.local("exclude"));
    exclude.addListener(
        SWT.Selection,
        event ->
            selectedTest()
                .ifPresent(
                    test ->
                        Treatments.exclude(
                            context.open(), shown.get(), test, exclude.getSelection())));
    context.onPick(
        place -> {
          rows.select(
              line -> line.source().filter(source -> source.row() == place.row()).isPresent());
          showState();
        });
    return frame;
  }

  @Override
  public void refresh() {
    List<Finding> grave =
        shown.get().evaluation().outcome().findings().stream()
            .filter(finding -> finding.severity() != Severity.INFO)
            .toList();
    String first =
        grave.stream()
            .findFirst()
            .map(
                finding ->
                    finding.message().local()
                        + (grave.size() > 1 ? " " + CAPTIONS.local("more") : ""))
            .orElse("");
    warnings.setText(Dialogs.literal(first));
    warnings.setBackground(
        grave.stream().findFirst().flatMap(finding -> Colours.of(finding.severity())).orElse(null));
    warnings.setVisible(!grave.isEmpty());
    ((GridData) warnings.getLayoutData()).exclude = grave.isEmpty();
    warnings.getParent().layout();
    rows.show(shown.get().members());
    showState();
  }

  private void showState() {
    List<LabTest> excluded = Treatments.excluded(shown.get().element(), shown.get().key());
    exclude.setEnabled(selectedTest().isPresent());
    exclude.setSelection(selectedTest().filter(excluded::contains).isPresent());
  }

  private Optional<LabTest> selectedTest() {
    return rows.selected().flatMap(DerivedTable.Line::source).flatMap(shown.get()::testAt);
  }

  private String values(DerivedTable.Line line) {
    List<Output.Numeric> columns = shown.get().valueColumns();
    return columns.stream()
        .map(
            column ->
                (columns.size() > 1 ? Titles.flat(column.symbol()) + " " : "")
                    + cell(line, column.key()))
        .collect(Collectors.joining("; "));
  }

  private static String cell(DerivedTable.Line line, String column) {
    return line.get(column).map(entry -> entry.text().local()).orElse("");
  }
}
