package org.gruntlab.ui.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.core.FileException;
import org.gruntlab.io.sheet.Heading;
import org.gruntlab.io.sheet.Setting;
import org.gruntlab.io.table.BareTable;
import org.gruntlab.io.table.ColumnMap;
import org.gruntlab.io.table.TableMapping.Key;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.text.Captions;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.widgets.Scroller;

/** For each column of the method's table: which of the file's it is, and in what unit. */
final class ColumnsPage extends WizardPage {
  private static final Captions CAPTIONS = TableWizard.CAPTIONS;
  private static final int OFFERED_VALUES = 100;

  private final TableWizard wizard;
  private final List<Line> lines = new ArrayList<>();
  private Combo table;
  private Combo filterColumn;
  private Combo filterValue;
  private Scroller scroller;

  ColumnsPage(TableWizard wizard) {
    super("columns", CAPTIONS.local("columns"), null);
    this.wizard = wizard;
    setDescription(CAPTIONS.local("columns.hint"));
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Controls.page(parent);
    Composite top = Controls.grid(page, 6);
    Controls.label(top, CAPTIONS.local("table"));
    table = Controls.choice(top, List.of(), this::pickTable);
    Controls.label(top, CAPTIONS.local("where"));
    filterColumn =
        Controls.choice(
            top,
            List.of(),
            () -> {
              offerValues();
              filterValue.select(0);
              storeFilter();
            });
    Controls.label(top, "=");
    filterValue = Controls.choice(top, List.of(), this::storeFilter);
    scroller = Controls.scroller(page, 5);
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      fill();
      fillFilter();
    }
    super.setVisible(visible);
  }

  private List<Table> tables() {
    return wizard.method().orElseThrow().declaration().tables();
  }

  private List<BareTable.Column> columns() {
    return wizard.table().columns();
  }

  private List<String> titles(String first) {
    return Stream.concat(
            Stream.of(CAPTIONS.local(first)), columns().stream().map(BareTable.Column::title))
        .toList();
  }

  private void pickTable() {
    wizard.set(Key.TABLE, List.of(tables().get(table.getSelectionIndex()).key()));
    wizard.set(Key.MAP, List.of());
    fill();
  }

  private void fill() {
    ColumnMap map = proposal();
    table.setItems(tables().stream().map(one -> one.caption().local()).toArray(String[]::new));
    table.select(tables().indexOf(map.table()));
    wizard.set(Key.TABLE, List.of(map.table().key()));
    lines.clear();
    Controls.refill(
        scroller,
        content -> {
          Stream.of("input", "source", "first-value", "unit", "sign")
              .forEach(
                  key ->
                      Controls.label(content, CAPTIONS.local(key))
                          .setFont(JFaceResources.getBannerFont()));
          map.table()
              .columns()
              .forEach(
                  field ->
                      lines.add(
                          new Line(
                              content,
                              field,
                              map.feeds().stream()
                                  .filter(feed -> feed.field().key().equals(field.key()))
                                  .findFirst())));
        });
    store();
  }

  /** A saved mapping that does not fit this file is reported, and the columns start empty. */
  private ColumnMap proposal() {
    try {
      return ColumnMap.of(
          wizard.table(), wizard.method().orElseThrow().declaration(), wizard.mapping());
    } catch (FileException e) {
      Dialogs.refuse(e.problem());
      return new ColumnMap(tables().getFirst(), List.of());
    }
  }

  private void store() {
    wizard.set(
        Key.MAP,
        lines.stream().flatMap(line -> line.setting().stream()).map(Setting::toString).toList());
    Optional<Line> unitless = lines.stream().filter(Line::lacksUnit).findFirst();
    setErrorMessage(
        unitless.map(line -> CAPTIONS.local("no-unit", line.field.caption())).orElse(null));
    setPageComplete(
        unitless.isEmpty() && lines.stream().anyMatch(line -> line.column().isPresent()));
  }

  private void fillFilter() {
    filterColumn.setItems(titles("all-rows").toArray(String[]::new));
    Optional<Setting> condition = wizard.mapping().settings(Key.WHERE).stream().findFirst();
    filterColumn.select(
        condition
            .flatMap(
                one ->
                    columns().stream()
                        .filter(
                            column ->
                                List.of(column.title(), column.name(), column.number())
                                    .contains(one.name()))
                        .findFirst())
            .map(column -> column.index() + 1)
            .orElse(0));
    offerValues();
    condition.ifPresent(
        one -> {
          if (filterValue.indexOf(one.value()) < 0) {
            filterValue.add(one.value());
          }
          filterValue.setText(one.value());
        });
  }

  private void offerValues() {
    int column = filterColumn.getSelectionIndex() - 1;
    filterValue.setEnabled(column >= 0);
    filterValue.setItems(
        wizard.table().rows().stream()
            .filter(row -> column >= 0)
            .map(row -> row.cell(column))
            .distinct()
            .limit(OFFERED_VALUES)
            .toArray(String[]::new));
  }

  private void storeFilter() {
    int column = filterColumn.getSelectionIndex() - 1;
    wizard.set(
        Key.WHERE,
        column < 0
            ? List.of()
            : List.of(
                new Setting(reference(columns().get(column)), filterValue.getText()).toString()));
  }

  /** By its heading, which outlasts a change of order, unless that could be misread. */
  private String reference(BareTable.Column column) {
    boolean unique =
        columns().stream().filter(other -> other.title().equals(column.title())).count() == 1;
    return unique && !column.title().contains("=") && !column.title().startsWith("-")
        ? column.title()
        : column.number();
  }

  /** One input with its controls. */
  private final class Line {
    private final Field field;
    private final Combo source;
    private final Label example;
    private final Combo unit;
    private final Button negated;

    Line(Composite parent, Field field, Optional<ColumnMap.Feed> feed) {
      this.field = field;
      Controls.label(parent, field.caption().local()).setToolTipText(field.key());
      source = Controls.choice(parent, titles("unused"), this::pick);
      source.select(feed.map(one -> one.column().index() + 1).orElse(0));
      example = Controls.label(parent, "");
      GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(example);
      unit =
          Controls.units(
              parent, field, feed.map(ColumnMap.Feed::unit).orElse(""), ColumnsPage.this::store);
      negated = Controls.button(parent, SWT.CHECK, "negate", ColumnsPage.this::store);
      negated.setSelection(feed.filter(ColumnMap.Feed::negated).isPresent());
      negated.setVisible(field instanceof NumberField);
      show();
    }

    Optional<BareTable.Column> column() {
      return Optional.of(source.getSelectionIndex() - 1)
          .filter(index -> index >= 0)
          .map(columns()::get);
    }

    /** Clock times need no unit. */
    boolean lacksUnit() {
      return field instanceof NumberField
          && column().isPresent()
          && unit.getText().isEmpty()
          && !example.getText().contains(":");
    }

    /** A column that would be taken by its name has to be declined in so many words. */
    Optional<Setting> setting() {
      return column()
          .map(
              column ->
                  new Setting(
                      new Heading(field.key(), unit.getText()).toString(),
                      (negated.getSelection() ? "-" : "") + reference(column)))
          .or(
              () ->
                  Optional.of(new Setting(field.key(), ""))
                      .filter(
                          none ->
                              columns().stream()
                                  .anyMatch(
                                      column ->
                                          Names.match(
                                              column.name(), field.key(), field.caption()))));
    }

    private void pick() {
      Controls.offerUnits(unit, field, column().map(BareTable.Column::unit).orElse(""));
      show();
      store();
    }

    private void show() {
      example.setText(
          Dialogs.literal(
              column()
                  .flatMap(
                      column ->
                          wizard.table().rows().stream()
                              .map(row -> row.cell(column.index()))
                              .filter(cell -> !cell.isEmpty() && !cell.equals("0"))
                              .findFirst())
                  .orElse("")));
      unit.setEnabled(column().isPresent());
      negated.setEnabled(column().isPresent());
    }
  }
}
