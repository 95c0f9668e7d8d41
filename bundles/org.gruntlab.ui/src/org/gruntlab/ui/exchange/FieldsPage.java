package org.gruntlab.ui.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.importing.Reading;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.sheet.Heading;
import org.gruntlab.io.sheet.Setting;
import org.gruntlab.io.table.TableMapping;
import org.gruntlab.io.table.TableMapping.Key;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.text.Captions;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.widgets.Scroller;

/** Asks for what the table does not hold, and shows the results that the import will give. */
final class FieldsPage extends WizardPage {
  private static final Captions CAPTIONS = TableWizard.CAPTIONS;
  private static final int TYPING_PAUSE_MILLIS = 600;

  private final TableWizard wizard;
  private final Map<String, Supplier<Optional<Setting>>> editors = new LinkedHashMap<>();
  private final Runnable trial = this::tryOut;
  private List<Setting> unshown = List.of();
  private Scroller scroller;
  private Button all;
  private Button join;
  private Button folder;
  private StyledText outcome;

  FieldsPage(TableWizard wizard) {
    super("fields", CAPTIONS.local("fields"), null);
    this.wizard = wizard;
    setDescription(CAPTIONS.local("fields.hint"));
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Controls.page(parent);
    Composite options = Controls.grid(page, 4);
    all = Controls.button(options, SWT.CHECK, "all-fields", this::fill);
    join = Controls.button(options, SWT.CHECK, "join", this::changed);
    folder = Controls.button(options, SWT.CHECK, "folder", this::changed);
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .grab(true, false)
        .applyTo(Controls.button(options, SWT.PUSH, "save", this::save));
    scroller = Controls.scroller(page, 3);
    outcome = Controls.report(page, 80);
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    outcome.getDisplay().timerExec(-1, trial);
    if (visible) {
      join.setSelection(wizard.mapping().joins());
      fill();
    }
    super.setVisible(visible);
  }

  /** Reads the first test as the import will, and tells whether it can be imported. */
  boolean tryOut() {
    if (outcome.isDisposed()) {
      return false;
    }
    Installation installation = Workspace.get().installation();
    Reading reading = wizard.mapping().reading(installation);
    Batch batch =
        Batch.read(
            installation,
            wizard.mapping().joins() ? wizard.inputs() : List.of(wizard.firstFile()),
            reading);
    List<String> lines = new ArrayList<>();
    List<Problem> faults = new ArrayList<>(batch.failures());
    for (Batch.Item item : batch.items(test -> true)) {
      item.evaluation().faults().stream().map(item::problem).forEach(faults::add);
      lines.add(item.evaluation().text().local());
      item.evaluation()
          .outcome()
          .results()
          .forEach(
              result ->
                  lines.add(result.output().caption().plus(": ", result.textWithUnit()).local()));
      item.evaluation()
          .outcome()
          .findings()
          .forEach(finding -> lines.add(AccountDialog.line(item.problem(finding))));
    }
    Stream.concat(batch.failures().stream(), batch.notes().stream())
        .map(AccountDialog::line)
        .forEach(lines::add);
    outcome.setText(String.join("\n", lines));
    setErrorMessage(faults.stream().findFirst().map(AccountDialog::line).orElse(null));
    setPageComplete(faults.isEmpty());
    return faults.isEmpty();
  }

  private void fill() {
    Declaration declaration = wizard.method().orElseThrow().declaration();
    List<Field> fields =
        Stream.concat(
                Identity.FIELDS.stream().filter(field -> declaration.field(field.key()).isEmpty()),
                declaration.fields().stream())
            .toList();
    Map<String, Setting> given = new HashMap<>();
    unshown = new ArrayList<>();
    for (Setting setting : wizard.mapping().settings(Key.SET)) {
      setting
          .heading()
          .among(fields)
          .ifPresentOrElse(field -> given.put(field.key(), setting), () -> unshown.add(setting));
    }
    editors.clear();
    Controls.refill(
        scroller,
        content ->
            fields.stream()
                .filter(
                    field ->
                        all.getSelection()
                            || field.usage().usual()
                            || given.containsKey(field.key()))
                .forEach(
                    field ->
                        editors.put(
                            field.key(),
                            editor(content, field, Optional.ofNullable(given.get(field.key()))))));
    changed();
  }

  private Supplier<Optional<Setting>> editor(
      Composite parent, Field field, Optional<Setting> given) {
    Controls.label(parent, field.caption().local()).setToolTipText(field.key());
    String value = given.map(Setting::value).orElse("");
    Supplier<String> typed =
        field instanceof ChoiceField<?> choice
            ? options(parent, choice, value)
            : box(parent, value);
    Combo unit =
        Controls.units(
            parent,
            field,
            given
                .map(one -> one.heading().unit())
                .orElse(field instanceof NumberField number ? number.unit().id() : ""),
            this::changed);
    return () ->
        Optional.of(Typing.trim(typed.get()))
            .filter(words -> !words.isEmpty())
            .map(words -> new Setting(new Heading(field.key(), unit.getText()).toString(), words));
  }

  private Supplier<String> options(Composite parent, ChoiceField<?> field, String value) {
    List<String> ids =
        Stream.concat(Stream.of(""), field.options().stream().map(option -> option.choice().id()))
            .toList();
    Combo combo =
        Controls.choice(
            parent,
            Stream.concat(
                    Stream.of(""), field.options().stream().map(option -> option.caption().local()))
                .toList(),
            this::changed);
    combo.select(field.option(value).map(option -> ids.indexOf(option.choice().id())).orElse(0));
    return () -> ids.get(combo.getSelectionIndex());
  }

  private Supplier<String> box(Composite parent, String value) {
    Text box = new Text(parent, SWT.BORDER);
    box.setText(value);
    box.addListener(SWT.Modify, event -> changed());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    return box::getText;
  }

  private void changed() {
    wizard.set(
        Key.SET,
        Stream.concat(
                editors.values().stream().flatMap(editor -> editor.get().stream()),
                unshown.stream())
            .map(Setting::toString)
            .toList());
    wizard.set(Key.JOIN, join.getSelection() ? List.of("yes") : List.of());
    wizard.takeFolder(folder.getSelection());
    outcome.getDisplay().timerExec(TYPING_PAUSE_MILLIS, trial);
  }

  private void save() {
    Dialogs.fileToSave(
            CAPTIONS.local("save"), wizard.method().orElseThrow().id(), TableMapping.EXTENSION)
        .ifPresent(file -> Dialogs.attempt(() -> wizard.mapping().write(file)));
  }
}
