package org.gruntlab.ui.editor.test;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.grid.Grid;
import org.gruntlab.ui.grid.GridModel;

/** A derived table, read-only. */
final class DerivedPage extends OwnPage implements GridModel {
  private final String key;
  private final EditorContext context;
  private final Text caption;
  private List<Output> columns = List.of();
  private List<DerivedTable.Line> lines = List.of();
  private Grid grid;

  DerivedPage(String key, EditorContext context) {
    this.key = key;
    this.context = context;
    caption = context.evaluation().outcome().table(key).orElseThrow().caption();
  }

  static String heading(Output output) {
    return output instanceof Output.Numeric number
        ? heading(number.caption(), number.symbol(), number.unit())
        : Titles.flat(output.caption().local());
  }

  static String heading(Text caption, String symbol, Unit unit) {
    return Titles.withSymbol(caption, symbol)
        + (unit.text().isEmpty() ? "" : ",\u00A0" + unit.text().local());
  }

  @Override
  public Text title() {
    return Text.of("= ").plus("", caption);
  }

  @Override
  public Control create(Composite parent, EditorContext same) {
    grid = new Grid(parent, this);
    grid.setMenu(menu -> {});
    return grid.control();
  }

  @Override
  public void refresh() {
    Optional<DerivedTable> table = context.evaluation().outcome().table(key);
    lines = table.map(DerivedTable::lines).orElse(List.of());
    columns =
        table.stream()
            .flatMap(own -> own.columns().stream())
            .filter(column -> lines.stream().anyMatch(line -> line.get(column.key()).isPresent()))
            .toList();
    grid.refresh();
  }

  @Override
  public int columnCount() {
    return columns.size();
  }

  @Override
  public int rowCount() {
    return lines.size();
  }

  @Override
  public String heading(int column) {
    return heading(columns.get(column));
  }

  @Override
  public boolean isNumeric(int column) {
    return columns.get(column) instanceof Output.Numeric;
  }

  @Override
  public Look look(int row, int column) {
    return Look.COMPUTED;
  }

  @Override
  public String text(int row, int column) {
    return lines
        .get(row)
        .get(columns.get(column).key())
        .map(entry -> entry.text().local())
        .orElse("");
  }

  @Override
  public String tip(int row, int column) {
    return row < lines.size() && !isNumeric(column) ? text(row, column) : "";
  }
}
