package org.gruntlab.ui.preview;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.report.Form;
import org.gruntlab.report.Format;
import org.gruntlab.report.Printer;
import org.gruntlab.report.Scope;
import org.gruntlab.ui.Background;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.widgets.PartInput;
import org.gruntlab.ui.widgets.PlainEditor;
import org.gruntlab.ui.widgets.Scroller;

/** The pages of a form of the selection, and the buttons that save them. */
public final class PreviewEditor extends PlainEditor {
  static final Captions CAPTIONS = Captions.of(PreviewEditor.class);

  private static final String ID = "org.gruntlab.ui.preview";

  private final Map<Format, Button> saveButtons = new EnumMap<>(Format.class);
  private Request request;
  private Combo forms;
  private Label state;
  private PdfPages pages;
  private Optional<Job> running = Optional.empty();
  private boolean outdated = true;

  private record Request(OpenProject open, List<EObject> subjects, boolean blank) {}

  /** With nothing of this project selected, the whole of it is printed. */
  public static void open(OpenProject open, List<? extends EObject> selection, boolean blank) {
    List<EObject> own =
        selection.stream()
            .filter(object -> Projects.project(object).equals(Optional.of(open.project())))
            .map(EObject.class::cast)
            .toList();
    List<EObject> subjects = own.isEmpty() ? List.of(open.project()) : own;
    String name =
        subjects.size() > 1
            ? CAPTIONS.local("selected", Text.of(subjects.size()))
            : subjects.getFirst() instanceof LabTest test
                ? Titles.brief(test)
                : Titles.own(subjects.getFirst());
    Editors.open(
        new PartInput<>(
            new Request(open, subjects, blank),
            () -> CAPTIONS.local(blank ? "blank" : "report", Text.of(name))),
        ID);
  }

  @Override
  public void createPartControl(Composite parent) {
    request = subject(Request.class);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(Format.values().length + 3).applyTo(bar);
    GridDataFactory.fillDefaults().applyTo(bar);
    forms = new Combo(bar, SWT.READ_ONLY);
    Stream.of(Form.values()).forEach(one -> forms.add(one.text().local()));
    forms.select(firstForm().ordinal());
    forms.setEnabled(!request.blank());
    forms.addListener(SWT.Selection, event -> render());
    for (Format format : Format.values()) {
      Button button =
          Menus.button(
              bar,
              format.name() + "…",
              () ->
                  Dialogs.fileToSave(CAPTIONS.local("save"), getPartName(), "." + format.id())
                      .ifPresent(this::save));
      button.setToolTipText(CAPTIONS.local("save-as", Text.of(format.name())));
      saveButtons.put(format, button);
    }
    Menus.button(
        bar,
        CAPTIONS.local("style") + "…",
        () -> {
          StyleDialog.show();
          render();
        });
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

  /** Shows another form of the same selection. */
  public void show(Form form) {
    forms.select(form.ordinal());
    render();
  }

  /** Writes the document from the project as it is now. */
  public void save(Path file) {
    Dialogs.attempt(
        () -> {
          Printer printer = printer();
          Background.run(
              CAPTIONS.local("printing"),
              monitor -> {
                printer.write(file, monitor);
                return file;
              },
              written -> Background.report(CAPTIONS.local("written", Text.of(written.toString()))));
        });
  }

  public int pageCount() {
    return pages.count();
  }

  private Form firstForm() {
    Scope scope = scope();
    if (request.blank()) {
      return Form.JOURNAL;
    }
    if (request.subjects().getFirst() instanceof GeoElement) {
      return Form.STATISTICS;
    }
    return scope.tests().isEmpty() && !scope.boreholes().isEmpty() ? Form.LOG : Form.JOURNAL;
  }

  private void projectChanged() {
    outdated = true;
    if (subjects().isEmpty()) {
      getSite().getPage().closeEditor(this, false);
    } else if (pages.control().isVisible()) {
      render();
    }
  }

  private void render() {
    outdated = false;
    running.ifPresent(Job::cancel);
    pages.show(Optional.empty());
    try {
      Printer printer = printer();
      saveButtons.forEach(
          (format, button) -> button.setEnabled(!printer.isEmpty() && form().comesAs(format)));
      tell(printer.isEmpty() ? form().nothing() : CAPTIONS.text("printing"));
      if (!printer.isEmpty()) {
        long skipped = skipped();
        running =
            Optional.of(
                Background.run(
                    CAPTIONS.local("printing"),
                    monitor -> print(printer, skipped, monitor),
                    Runnable::run));
      }
    } catch (FileException e) {
      tell(e.problem());
    }
  }

  /**
   * Prints, and gives what the UI thread is then to do. A broken template is told in place, as
   * every edit would bring a dialog back.
   */
  private Runnable print(Printer printer, long skipped, IProgressMonitor monitor) {
    try {
      Pdf pdf = Pdf.of(printer, monitor);
      return () -> {
        if (!state.isDisposed()) {
          pages.show(Optional.of(pdf));
          tell(
              CAPTIONS.text(
                  skipped == 0 ? "pages" : "pages-skipped",
                  Text.of(pdf.sizes().size()),
                  Text.of(skipped)));
        }
      };
    } catch (FileException e) {
      return () -> tell(e.problem());
    }
  }

  private void tell(Printable words) {
    if (!state.isDisposed()) {
      state.setText(Dialogs.literal(words.text().local()));
      state.requestLayout();
    }
  }

  private long skipped() {
    boolean journals = !request.blank() && (form().isOfTests() || form() == Form.APPENDIX);
    return scope().tests().stream()
        .filter(test -> journals && request.open().evaluate(test).outcome().results().isEmpty())
        .count();
  }

  private Form form() {
    return Form.values()[forms.getSelectionIndex()];
  }

  private List<EObject> subjects() {
    return request.subjects().stream()
        .filter(object -> Workspace.get().projectOf(object).isPresent())
        .toList();
  }

  private Scope scope() {
    return Scope.of(subjects(), request.open()::evaluate);
  }

  private Printer printer() throws FileException {
    return request.blank()
        ? Printer.blank(scope().tests().stream().map(request.open()::evaluate).toList())
        : Printer.of(scope(), form());
  }
}
