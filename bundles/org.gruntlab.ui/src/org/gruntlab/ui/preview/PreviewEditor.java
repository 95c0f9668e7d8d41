package org.gruntlab.ui.preview;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.report.Form;
import org.gruntlab.report.Format;
import org.gruntlab.report.Printer;
import org.gruntlab.ui.Background;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.widgets.PartInput;
import org.gruntlab.ui.widgets.PlainEditor;
import org.gruntlab.ui.widgets.Scroller;

/** The pages of the selected tests' forms, and the buttons that save them. */
public final class PreviewEditor extends PlainEditor {
  static final Captions CAPTIONS = Captions.of(PreviewEditor.class);
  private static final String ID = "org.gruntlab.ui.preview";

  private Request request;
  private Combo form;
  private Label state;
  private PdfPages pages;
  private Optional<Job> running = Optional.empty();
  private boolean outdated = true;

  private record Request(OpenProject open, List<LabTest> tests, boolean blank) {}

  public static void open(OpenProject open, List<LabTest> tests, boolean blank) {
    String name =
        tests.size() == 1
            ? Titles.brief(tests.getFirst())
            : CAPTIONS.local("tests", Text.of(tests.size()));
    Editors.open(
        new PartInput<>(
            new Request(open, List.copyOf(tests), blank),
            () -> CAPTIONS.local(blank ? "blank" : "report", Text.of(name))),
        ID);
  }

  @Override
  public void createPartControl(Composite parent) {
    request = subject(Request.class);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(Format.values().length + 2).applyTo(bar);
    GridDataFactory.fillDefaults().applyTo(bar);
    form = new Combo(bar, SWT.READ_ONLY);
    Stream.of(Form.values()).forEach(one -> form.add(one.text().local()));
    form.select(0);
    form.setEnabled(!request.blank());
    form.addListener(SWT.Selection, event -> render());
    for (Format format : Format.values()) {
      Menus.button(
          bar,
          CAPTIONS.local("save-as", Text.of(format.name())),
          () ->
              Dialogs.fileToSave(CAPTIONS.local("save"), getPartName(), "." + format.id())
                  .ifPresent(this::save));
    }
    state = Scroller.wrapped(bar, "");
    pages = new PdfPages(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages.control());
    Workspace.get().onChange(parent, this::projectChanged);
    parent.addDisposeListener(event -> running.ifPresent(Job::cancel));
  }

  @Override
  public void setFocus() {
    pages.control().setFocus();
    if (outdated) {
      render();
    }
  }

  /** Writes the document from the tests as they are now. */
  public void save(Path file) {
    printer()
        .ifPresent(
            printer ->
                Background.run(
                    CAPTIONS.local("printing"),
                    monitor -> {
                      printer.write(file, monitor);
                      return file;
                    },
                    written ->
                        Background.report(CAPTIONS.local("written", Text.of(written.toString())))));
  }

  public int pageCount() {
    return pages.count();
  }

  private void projectChanged() {
    outdated = true;
    if (tests().isEmpty()) {
      getSite().getPage().closeEditor(this, false);
    } else if (pages.control().isVisible()) {
      render();
    }
  }

  private void render() {
    outdated = false;
    running.ifPresent(Job::cancel);
    pages.show(Optional.empty());
    state.setText(CAPTIONS.local(printer().isPresent() ? "printing" : "nothing"));
    int skipped = tests().size() - printable().size();
    running =
        printer()
            .map(
                printer ->
                    Background.run(
                        CAPTIONS.local("printing"),
                        monitor -> Pdf.of(printer, monitor),
                        pdf -> {
                          if (!state.isDisposed()) {
                            pages.show(Optional.of(pdf));
                            state.setText(
                                CAPTIONS.local(
                                    skipped == 0 ? "pages" : "pages-skipped",
                                    Text.of(pdf.sizes().size()),
                                    Text.of(skipped)));
                          }
                        }));
  }

  private List<LabTest> tests() {
    return request.tests().stream()
        .filter(test -> Workspace.get().projectOf(test).isPresent())
        .toList();
  }

  private List<Evaluation> printable() {
    return tests().stream()
        .map(request.open()::evaluate)
        .filter(test -> request.blank() || !test.outcome().results().isEmpty())
        .toList();
  }

  private Optional<Printer> printer() {
    return Optional.of(printable())
        .filter(tests -> !tests.isEmpty())
        .map(
            tests ->
                request.blank()
                    ? Printer.blank(tests)
                    : Printer.of(tests, Form.values()[form.getSelectionIndex()]));
  }
}
