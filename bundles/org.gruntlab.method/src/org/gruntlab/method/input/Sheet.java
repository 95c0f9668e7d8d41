package org.gruntlab.method.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.text.Text;

/** The inputs of one test: its fields, and the rows of its tables. */
public final class Sheet extends Cells {
  /**
   * More unreadable cells than this are one fault, such as a wrong column; naming all helps nobody.
   */
  private static final int MOST_FAULTS_PER_COLUMN = 5;

  private final Declaration declaration;
  private final Map<String, Filled> tables = new ConcurrentHashMap<>();

  private record Filled(Columns columns, List<Row> rows) {}

  /** Made by the host; a unit test uses {@link TestInputs#sheet}. */
  public Sheet(Declaration declaration, SheetData data) {
    super(data);
    this.declaration = declaration;
  }

  /** The declaration that its cells are checked against. */
  public Declaration declaration() {
    return declaration;
  }

  @Override
  public Address address(Field field) {
    return Address.of(field);
  }

  /** The rows of a table in their order, less the empty and the excluded. */
  public List<Row> rows(Table table) {
    return filled(table).rows();
  }

  /** Like {@link #rows}, but refuses a table that has none. */
  public List<Row> requireRows(Table table) {
    if (rows(table).isEmpty()) {
      throw new Refusal(
          Finding.error("", CAPTIONS.text("no-rows", table.caption())).at(Address.of(table)));
    }
    return rows(table);
  }

  /** Whether any row has something in this column. */
  public boolean has(Table table, Field column) {
    return filled(table).columns().holds(column)
        && rows(table).stream().anyMatch(row -> row.has(column));
  }

  /**
   * Groups rows by a label such as the specimen's, in the order of first appearance. A row with no
   * label belongs to the group above it, or to group {@code 1} at the top of the table.
   */
  public SequencedMap<String, List<Row>> groups(Table table, TextField label) {
    SequencedMap<String, List<Row>> groups = new LinkedHashMap<>();
    String current = "1";
    Cell above = Cell.EMPTY;
    for (Row row : rows(table)) {
      // Spelling a numeric label anew in each of a logger's rows would take long.
      if (!row.cell(label).equals(above)) {
        above = row.cell(label);
        current = row.find(label).map(Text::english).orElse(current);
      }
      groups.computeIfAbsent(current, key -> new ArrayList<>()).add(row);
    }
    return groups;
  }

  /** Why a cell of a table does not fit its column, if it does not. */
  public Optional<Finding> fault(Table table, int row, Field column) {
    return new Row(data(), filled(table).columns(), row).fault(column);
  }

  /** An error for each cell that does not fit its field, and a note for each excluded row. */
  public List<Finding> audit() {
    List<Finding> findings = new ArrayList<>();
    declaration.fields().forEach(field -> fault(field).ifPresent(findings::add));
    for (Table table : declaration.tables()) {
      for (Field column :
          table.columns().stream().filter(filled(table).columns()::holds).toList()) {
        rows(table).stream()
            .filter(row -> !row.isReadable(column))
            .map(row -> row.fault(column).orElseThrow())
            .limit(MOST_FAULTS_PER_COLUMN)
            .forEach(findings::add);
      }
      exclusions(table).ifPresent(findings::add);
    }
    return findings;
  }

  private Filled filled(Table table) {
    return tables.computeIfAbsent(
        table.key(),
        key -> {
          Columns columns = Columns.of(declaration.table(key).orElse(table), data());
          return new Filled(
              columns,
              IntStream.range(0, data().rowCount(key))
                  .filter(index -> !data().isExcluded(key, index) && !columns.isEmpty(index))
                  .mapToObj(index -> new Row(data(), columns, index))
                  .toList());
        });
  }

  private Optional<Finding> exclusions(Table table) {
    List<Integer> excluded =
        IntStream.range(0, data().rowCount(table.key()))
            .filter(index -> data().isExcluded(table.key(), index))
            .boxed()
            .toList();
    Text numbers = Text.join(", ", excluded.stream().map(index -> Text.of(index + 1)).toList());
    return excluded.stream()
        .findFirst()
        .map(
            first ->
                Finding.info("", CAPTIONS.text("excluded", table.caption(), numbers))
                    .at(new Address(table.key(), first, "")));
  }
}
