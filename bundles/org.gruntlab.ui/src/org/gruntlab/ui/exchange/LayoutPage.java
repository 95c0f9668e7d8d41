package org.gruntlab.ui.exchange;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.gruntlab.core.FileException;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.io.sheet.Heading;
import org.gruntlab.io.sheet.Separator;
import org.gruntlab.io.table.BareTable;
import org.gruntlab.io.table.TableMapping;
import org.gruntlab.io.table.TableMapping.Key;
import org.gruntlab.method.text.Captions;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Workspace;

/** Shows the table as it was detected, lets each guess be overruled, and asks for the method. */
final class LayoutPage extends WizardPage {
  private static final Captions CAPTIONS = TableWizard.CAPTIONS;
  private static final int SHOWN_ROWS = 50;
  private static final int OFFERED_LINES = 100;
  private static final List<String> ENCODINGS =
      List.of("UTF-8", "windows-1251", "windows-1252", "IBM866", "KOI8-R", "UTF-16LE", "UTF-16BE");

  private final TableWizard wizard;
  private final List<InstalledMethod> methods =
      Workspace.get().installation().methods().all().stream()
          .filter(one -> !one.declaration().tables().isEmpty())
          .sorted(Comparator.comparing(one -> one.declaration().name().local()))
          .toList();
  private final Map<Key, Combo> overrides = new EnumMap<>(Key.class);
  private final Map<Key, List<String>> offered = new EnumMap<>(Key.class);
  private Combo method;
  private Label detected;
  private Table preview;
  private boolean found;

  LayoutPage(TableWizard wizard) {
    super("layout", CAPTIONS.local("layout"), null);
    this.wizard = wizard;
    setDescription(
        Dialogs.literal(wizard.firstFile().getFileName().toString())
            + ". "
            + CAPTIONS.local("layout.hint"));
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Controls.page(parent);
    Composite top = Controls.grid(page, 3);
    Controls.label(top, CAPTIONS.local("method"));
    method =
        Controls.choice(
            top,
            methods.stream().map(one -> one.declaration().name().local()).toList(),
            this::pickMethod);
    Controls.button(top, SWT.PUSH, "load", this::load);
    Composite options = Controls.grid(page, 4);
    for (Key key : List.of(Key.ENCODING, Key.SEPARATOR, Key.HEADER, Key.WORKSHEET)) {
      Controls.label(options, CAPTIONS.local(key.id()));
      overrides.put(key, Controls.choice(options, List.of(), () -> override(key)));
    }
    detected = Controls.label(page, "");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(detected);
    preview = new Table(page, SWT.BORDER | SWT.FULL_SELECTION);
    preview.setHeaderVisible(true);
    preview.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(400, 150).applyTo(preview);
    setControl(page);
    refresh();
  }

  private void pickMethod() {
    wizard.set(Key.AS, List.of(methods.get(method.getSelectionIndex()).id()));
    Stream.of(Key.TABLE, Key.MAP, Key.SET, Key.JOIN).forEach(key -> wizard.set(key, List.of()));
    setPageComplete(found);
  }

  private void override(Key key) {
    int index = overrides.get(key).getSelectionIndex();
    wizard.set(key, index < 1 ? List.of() : List.of(offered.get(key).get(index - 1)));
    refresh();
  }

  private void load() {
    Dialogs.filesToOpen(CAPTIONS.local("load"), List.of(TableMapping.EXTENSION)).stream()
        .findFirst()
        .ifPresent(file -> Dialogs.attempt(() -> wizard.use(TableMapping.read(file))));
    refresh();
  }

  private void refresh() {
    preview.removeAll();
    Stream.of(preview.getColumns()).forEach(TableColumn::dispose);
    detected.setText("");
    offer(Key.ENCODING, ENCODINGS, Function.identity());
    offer(
        Key.SEPARATOR,
        Stream.of(Separator.values()).map(Separator::id).toList(),
        id -> Separator.named(id).map(one -> BareTable.caption(one).local()).orElse(id));
    offer(
        Key.HEADER,
        IntStream.rangeClosed(0, OFFERED_LINES).mapToObj(Integer::toString).toList(),
        line -> line.equals("0") ? CAPTIONS.local("no-header") : line);
    offer(Key.WORKSHEET, offered.getOrDefault(Key.WORKSHEET, List.of()), Function.identity());
    BusyIndicator.showWhile(preview.getDisplay(), this::detect);
    method.deselectAll();
    wizard.method().ifPresent(picked -> method.select(methods.indexOf(picked)));
    setPageComplete(found && method.getSelectionIndex() >= 0);
  }

  private void detect() {
    try {
      show(wizard.reread());
      found = true;
      setErrorMessage(null);
    } catch (FileException e) {
      found = false;
      setErrorMessage(AccountDialog.line(e.problem()));
    }
  }

  /** The first item leaves it to detection. A saved mapping may bring a value of its own. */
  private void offer(Key key, List<String> usual, Function<String, String> caption) {
    Optional<String> current = wizard.mapping().value(key);
    List<String> values = Stream.concat(usual.stream(), current.stream()).distinct().toList();
    offered.put(key, values);
    overrides
        .get(key)
        .setItems(
            Stream.concat(Stream.of(CAPTIONS.local("detect")), values.stream().map(caption))
                .toArray(String[]::new));
    overrides.get(key).select(current.map(values::indexOf).orElse(-1) + 1);
  }

  private void show(BareTable table) {
    boolean text = table.separator().isPresent();
    offer(Key.WORKSHEET, text ? List.of() : table.worksheets(), Function.identity());
    overrides.get(Key.ENCODING).setEnabled(text);
    overrides.get(Key.SEPARATOR).setEnabled(text);
    overrides.get(Key.WORKSHEET).setEnabled(!text);
    detected.setText(Dialogs.literal(table.text().local()));
    new TableColumn(preview, SWT.RIGHT).setText(CAPTIONS.local("line"));
    table
        .columns()
        .forEach(
            column ->
                new TableColumn(preview, SWT.LEFT)
                    .setText(
                        Dialogs.literal(new Heading(column.name(), column.unit()).toString())));
    table.rows().stream()
        .limit(SHOWN_ROWS)
        .forEach(
            row ->
                new TableItem(preview, SWT.NONE)
                    .setText(
                        Stream.concat(Stream.of(Integer.toString(row.line())), row.cells().stream())
                            .toArray(String[]::new)));
    Stream.of(preview.getColumns()).forEach(TableColumn::pack);
  }
}
