package org.gruntlab.ui.views;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.site.audit.Audit;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Icons;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.widgets.Picker;
import org.gruntlab.ui.widgets.Rows;
import org.gruntlab.ui.widgets.Search;

/** Every finding of the current project; each leads to its cell. */
public final class ConformityView extends ViewPart {
  public static final String ID = "org.gruntlab.ui.conformity";
  private static final Captions CAPTIONS = StartPage.CAPTIONS;

  private final Map<Severity, Button> severities = new EnumMap<>(Severity.class);
  private Search search;
  private Button selectionOnly;
  private Rows<Line> rows;

  private record Line(EObject subject, Finding finding) {}

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(5).margins(4, 2).applyTo(parent);
    search = new Search(parent, CAPTIONS.local("filter"), this::refresh);
    Stream.of(Severity.values())
        .forEach(severity -> severities.put(severity, check(parent, severity != Severity.INFO)));
    selectionOnly = check(parent, false);
    selectionOnly.setText(CAPTIONS.local("selection-only"));
    rows =
        new Rows<Line>(parent)
            .column(CAPTIONS.local("test"), 28, line -> Titles.brief(line.subject()))
            .column(CAPTIONS.local("clause"), 8, line -> line.finding().clause())
            .column(CAPTIONS.local("finding"), 64, line -> line.finding().message().local())
            .icon(line -> Icons.of(line.finding().severity()))
            .onOpen(line -> line.finding().place().ifPresent(Editors.open(line.subject())::pick));
    GridDataFactory.fillDefaults().grab(true, true).span(5, 1).applyTo(rows.control());
    Workspace.get().onChange(parent, this::refresh);
    Workspace.get().onSelect(parent, this::refresh);
    refresh();
  }

  @Override
  public void setFocus() {
    rows.control().setFocus();
  }

  private void refresh() {
    List<Line> found =
        Workspace.get().current().stream()
            .flatMap(this::lines)
            .filter(
                line ->
                    search.isEmpty()
                        || Picker.matches(
                            Titles.brief(line.subject())
                                + " "
                                + line.finding().clause()
                                + " "
                                + line.finding().message().local(),
                            search.words()))
            .sorted(Comparator.comparing(line -> line.finding().severity()))
            .toList();
    severities.forEach(
        (severity, button) ->
            button.setText(
                CAPTIONS.local(
                    "count." + severity.id(),
                    Text.of(
                        found.stream()
                            .filter(line -> line.finding().severity() == severity)
                            .count()))));
    selectionOnly.getParent().layout();
    rows.show(
        found.stream()
            .filter(line -> severities.get(line.finding().severity()).getSelection())
            .toList());
  }

  /** The tests' own findings, and those of the audit, which always sees the whole project. */
  private Stream<Line> lines(OpenProject open) {
    List<Evaluation> tests = Projects.tests(open.project()).stream().map(open::evaluate).toList();
    Set<EObject> selected =
        Workspace.get().selectedTests().stream()
            .flatMap(test -> Stream.of(test, test.eContainer()))
            .collect(Collectors.toSet());
    return Stream.concat(
            tests.stream()
                .flatMap(
                    test ->
                        test.outcome().findings().stream()
                            .map(finding -> new Line(test.test(), finding))),
            Audit.of(open.project().getBoreholes(), Projects.samples(open.project()), tests)
                .stream()
                .map(remark -> new Line(remark.subject(), remark.finding())))
        .filter(line -> !selectionOnly.getSelection() || selected.contains(line.subject()));
  }

  private Button check(Composite parent, boolean checked) {
    Button button = new Button(parent, SWT.CHECK);
    button.setSelection(checked);
    button.addListener(SWT.Selection, event -> refresh());
    return button;
  }
}
