package org.gruntlab.ui.editor.site;

import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Apparatus;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.commands.Additions;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.navigator.Marks;
import org.gruntlab.ui.widgets.Rows;

/** A sample's tests or an apparatus's calibrations, with their results. */
final class TestsPage extends OwnPage {
  private EditorContext context;
  private Rows<LabTest> rows;

  @Override
  public Text title() {
    return SitePane.CAPTIONS.text("tests");
  }

  @Override
  public Control create(Composite parent, EditorContext editor) {
    context = editor;
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(frame);
    Menus.button(
        frame,
        SitePane.CAPTIONS.local(
            context.subject() instanceof Apparatus ? "add-calibration" : "add-test"),
        () -> Additions.addTest(context.open(), context.subject()));
    rows =
        new Rows<LabTest>(frame)
            .column(SitePane.CAPTIONS.local("test"), 30, Titles::own)
            .column(
                RecordFields.DATE.caption().local(),
                12,
                test -> context.open().evaluate(test).sheet().shown(RecordFields.DATE).local())
            .column(
                SitePane.CAPTIONS.local("results"),
                58,
                test ->
                    context.open().evaluate(test).outcome().results().stream()
                        .map(
                            result ->
                                (result.output() instanceof Output.Numeric number
                                        ? Titles.flat(number.symbol()) + " = "
                                        : "")
                                    + result.textWithUnit().local())
                        .collect(Collectors.joining("; ")))
            .icon(Marks::icon)
            .onOpen(Editors::open);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(rows.control());
    return frame;
  }

  @Override
  public void refresh() {
    rows.show(Tree.tests(context.subject()));
  }
}
