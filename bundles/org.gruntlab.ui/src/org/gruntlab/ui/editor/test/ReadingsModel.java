package org.gruntlab.ui.editor.test;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.DataTable;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.grid.GridModel;

/** A table of inputs, followed by the values that the method computes for each of its rows. */
final class ReadingsModel implements GridModel {
  private final Table table;
  private final EditorContext context;

  /** A column that was in view stays, though it is emptied. */
  private final Set<String> everShown = new HashSet<>();

  private final Map<Address, Finding> findings = new HashMap<>();
  private DerivedTable.Line[] computedByRow = {};
  private List<Field> fields = List.of();
  private List<Output.Numeric> computed = List.of();
  private Optional<DataTable> stored = Optional.empty();
  private Set<Integer> excluded = Set.of();
  private boolean editable;

  ReadingsModel(Table table, EditorContext context) {
    this.table = table;
    this.context = context;
  }

  /** Whether each line of a derived table belongs to its own row of a table of inputs. */
  static boolean isPerRow(DerivedTable derived, Table input) {
    BitSet seen = new BitSet();
    for (DerivedTable.Line line : derived.lines()) {
      Optional<Address> source = line.source();
      if (source.isEmpty()
          || !source.get().table().equals(input.key())
          || seen.get(source.get().row())) {
        return false;
      }
      seen.set(source.get().row());
    }
    return true;
  }

  void update() {
    Evaluation evaluation = context.evaluation();
    stored = Stored.table(evaluation.test(), table.key());
    excluded = stored.map(rows -> Set.copyOf(rows.getExcludedRows())).orElse(Set.of());
    editable = context.edits().isAllowed();
    boolean typedHere = stored.isEmpty() || evaluation.test().getSource() == null;
    boolean anyUsual = table.columns().stream().anyMatch(field -> field.usage().usual());
    table.columns().stream()
        .filter(
            field ->
                column(field).isPresent()
                    || typedHere
                        && (field.usage().usual() || !anyUsual)
                        && field.usage().applies().holdsFor(evaluation.sheet()))
        .forEach(field -> everShown.add(field.key()));
    fields =
        table.columns().stream()
            .filter(
                field ->
                    everShown.contains(field.key())
                        && (column(field).isPresent()
                            || field.usage().applies().holdsFor(evaluation.sheet())))
            .toList();
    findings.clear();
    evaluation
        .outcome()
        .findings()
        .forEach(
            finding -> finding.place().ifPresent(place -> findings.putIfAbsent(place, finding)));
    updateComputed(evaluation.outcome());
  }

  boolean shows(Field field) {
    return fields.contains(field);
  }

  boolean isExcluded(int row) {
    return excluded.contains(row);
  }

  Optional<Field> field(int column) {
    return 0 <= column && column < fields.size()
        ? Optional.of(fields.get(column))
        : Optional.empty();
  }

  /** The column of a key, or the first. */
  int columnOf(String key) {
    return Math.max(0, fields.stream().map(Field::key).toList().indexOf(key));
  }

  @Override
  public int columnCount() {
    return fields.size() + computed.size();
  }

  @Override
  public int rowCount() {
    return stored.map(Stored::rowCount).orElse(0);
  }

  @Override
  public String heading(int column) {
    if (column >= fields.size()) {
      return DerivedPage.heading(computed.get(column - fields.size()));
    }
    return fields.get(column) instanceof NumberField number
        ? DerivedPage.heading(
            number.caption(), number.symbol(), context.edits().unitOf(table, number))
        : Titles.flat(fields.get(column).caption().local());
  }

  @Override
  public String text(int row, int column) {
    if (column >= fields.size()) {
      return Optional.ofNullable(row < computedByRow.length ? computedByRow[row] : null)
          .flatMap(line -> line.get(computed.get(column - fields.size()).key()))
          .map(entry -> entry.text().local())
          .orElse("");
    }
    return column(fields.get(column))
        .map(own -> CellText.of(fields.get(column), own.getCells().get(row)))
        .orElse("");
  }

  @Override
  public boolean isNumeric(int column) {
    return field(column).map(NumberField.class::isInstance).orElse(true);
  }

  @Override
  public Look look(int row, int column) {
    if (column >= fields.size()) {
      return Look.COMPUTED;
    }
    return isExcluded(row)
        ? Look.EXCLUDED
        : finding(row, column)
            .map(
                finding ->
                    switch (finding.severity()) {
                      case ERROR -> Look.FAULT;
                      case WARNING -> Look.DOUBT;
                      case INFO -> Look.PLAIN;
                    })
            .orElse(Look.PLAIN);
  }

  @Override
  public String tip(int row, int column) {
    return finding(row, column).map(finding -> finding.message().local()).orElse("");
  }

  @Override
  public boolean isEditable(int column) {
    return editable && column < fields.size();
  }

  @Override
  public List<String> choices(int column) {
    return field(column).orElse(null) instanceof ChoiceField<?> choice
        ? choice.options().stream().map(option -> option.caption().local()).toList()
        : List.of();
  }

  @Override
  public void set(List<Typed> cells) {
    context
        .edits()
        .setCells(
            table,
            cells.stream()
                .map(
                    cell -> new TestEdits.Typed(cell.row(), fields.get(cell.column()), cell.text()))
                .toList());
  }

  /**
   * An outcome names only the first few bad cells of a column, so each cell is also asked itself.
   */
  private Optional<Finding> finding(int row, int column) {
    return field(column)
        .filter(field -> row < rowCount())
        .flatMap(
            field ->
                context
                    .evaluation()
                    .sheet()
                    .fault(table, row, field)
                    .or(
                        () ->
                            Optional.ofNullable(
                                findings.get(new Address(table.key(), row, field.key()))))
                    .or(
                        () ->
                            Optional.ofNullable(findings.get(new Address(table.key(), row, "")))));
  }

  private Optional<DataColumn> column(Field field) {
    return stored.flatMap(rows -> Stored.column(rows, field.key()));
  }

  private void updateComputed(Outcome outcome) {
    computedByRow = new DerivedTable.Line[rowCount()];
    Optional<DerivedTable> perRow =
        Stream.concat(outcome.table(table.key()).stream(), outcome.tables().stream())
            .filter(derived -> !derived.lines().isEmpty() && isPerRow(derived, table))
            .findFirst();
    // While a bad cell stops the method, the columns keep their places, empty.
    perRow.ifPresent(
        derived -> {
          for (DerivedTable.Line line : derived.lines()) {
            int row = line.source().orElseThrow().row();
            // An apparatus may supply the rows of a calibration.
            if (row < computedByRow.length) {
              computedByRow[row] = line;
            }
          }
          computed =
              derived.columns().stream()
                  .filter(Output.Numeric.class::isInstance)
                  .map(Output.Numeric.class::cast)
                  .filter(
                      output ->
                          fields.stream().noneMatch(field -> field.key().equals(output.key())))
                  .filter(
                      output ->
                          derived.lines().stream()
                              .anyMatch(line -> line.get(output.key()).isPresent()))
                  .toList();
        });
  }
}
