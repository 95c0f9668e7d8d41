package org.gruntlab.io.site;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.project.Models;
import org.gruntlab.io.sheet.CellReader;
import org.gruntlab.io.sheet.Grid;
import org.gruntlab.io.sheet.GridRow;
import org.gruntlab.io.sheet.Heading;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Layer;
import org.gruntlab.model.Sample;
import org.gruntlab.model.data.Datum;

/**
 * One list. Its rows are samples if it names them, layers if it has their bases, or else boreholes.
 */
final class SiteList {
  private static final Captions CAPTIONS = SiteImporter.CAPTIONS;
  private static final int SEARCHED_ROWS = 30;

  private final Import into;
  private final Grid grid;
  private final GridRow header;
  private final CellReader cells;
  private final Map<SiteColumn, Integer> columns = new EnumMap<>(SiteColumn.class);
  private final Set<SiteColumn> used = EnumSet.noneOf(SiteColumn.class);

  SiteList(Import into, Grid grid, GridRow header) throws FileException {
    this.into = into;
    this.grid = grid;
    this.header = header;
    cells = new CellReader(into.file().path(), grid.numbers());
    for (int i = 0; i < header.cells().size(); i++) {
      Optional<SiteColumn> column = column(header.cell(i));
      if (column.isPresent() && columns.put(column.get(), i) != null) {
        throw refusal(header, "column-twice", Text.of(header.cell(i)));
      }
    }
  }

  /** The first row that names the borehole and something more. A list with a method is of tests. */
  static Optional<GridRow> header(Grid grid) {
    return grid.rows().stream()
        .limit(SEARCHED_ROWS)
        .filter(row -> !row.hasNumber())
        .filter(
            row -> {
              List<SiteColumn> named =
                  row.cells().stream().map(SiteList::column).flatMap(Optional::stream).toList();
              return named.contains(SiteColumn.BOREHOLE) && named.size() > 1;
            })
        .findFirst()
        .filter(row -> row.cells().stream().noneMatch(cell -> cell.matches("(?iu)method|метод")));
  }

  void read() throws FileException {
    String name = "";
    for (GridRow row : grid.rows()) {
      if (isData(row)) {
        // A name that is written once, or in merged cells, holds for the rows below.
        name = words(row, SiteColumn.BOREHOLE).isEmpty() ? name : words(row, SiteColumn.BOREHOLE);
        read(row, name);
      }
    }
    List<String> unread =
        IntStream.range(0, header.cells().size())
            .mapToObj(header::cell)
            .filter(title -> !title.isEmpty() && column(title).filter(used::contains).isEmpty())
            .toList();
    if (!name.isEmpty() && !unread.isEmpty()) {
      note(
          header,
          Finding.warning(
              "", CAPTIONS.text("columns-skipped", Text.of(String.join("; ", unread)))));
    }
  }

  private boolean isData(GridRow row) {
    if (row.line() <= header.line() || row.isComment() || row.cells().equals(header.cells())) {
      return false;
    }
    // Russian forms number their columns under the header.
    boolean numbering =
        row.cells().size() > 3
            && IntStream.range(0, row.cells().size())
                .allMatch(i -> row.cell(i).equals(Integer.toString(i + 1)));
    if (row.isTotal() || numbering) {
      note(row, Finding.info("", CAPTIONS.text("row-skipped", Text.of(row.cell(0)))));
      return false;
    }
    return true;
  }

  private void read(GridRow row, String name) throws FileException {
    if (name.isEmpty()) {
      throw refusal(row, "no-borehole");
    }
    if (row.cells().size() > header.cells().size()) {
      throw refusal(
          row, "row-too-wide", Text.of(row.cells().size()), Text.of(header.cells().size()));
    }
    List<Borehole> boreholes = into.content().getBoreholes();
    Borehole borehole =
        boreholes.reversed().stream()
            .filter(own -> own.getName().equalsIgnoreCase(name))
            .findFirst()
            .orElseGet(
                () -> {
                  boreholes.add(Models.borehole(name));
                  return boreholes.getLast();
                });
    fill(row, SiteColumn.EASTING, borehole.getEastingMetres(), borehole::setEastingMetres);
    fill(row, SiteColumn.NORTHING, borehole.getNorthingMetres(), borehole::setNorthingMetres);
    fill(row, SiteColumn.ELEVATION, borehole.getElevationMetres(), borehole::setElevationMetres);
    fill(row, SiteColumn.BOREHOLE_DEPTH, borehole.getDepthMetres(), borehole::setDepthMetres);
    fill(
        row, SiteColumn.WATER_LEVEL, borehole.getWaterLevelMetres(), borehole::setWaterLevelMetres);
    if (columns.containsKey(SiteColumn.SAMPLE) || columns.containsKey(SiteColumn.LAB_REFERENCE)) {
      readSample(row, borehole);
    } else if (columns.containsKey(SiteColumn.BASE)) {
      readLayer(row, borehole);
    } else {
      fill(row, SiteColumn.DEPTH, borehole.getDepthMetres(), borehole::setDepthMetres);
    }
  }

  private void readSample(GridRow row, Borehole borehole) throws FileException {
    Sample sample =
        Models.sample(
            words(
                row,
                columns.containsKey(SiteColumn.SAMPLE)
                    ? SiteColumn.SAMPLE
                    : SiteColumn.LAB_REFERENCE));
    sample.setLabReference(words(row, SiteColumn.LAB_REFERENCE));
    sample.setKind(words(row, SiteColumn.SAMPLE_TYPE));
    sample.setDescription(words(row, SiteColumn.DESCRIPTION));
    sample.setDepthMetres(
        metres(row, columns.containsKey(SiteColumn.DEPTH) ? SiteColumn.DEPTH : SiteColumn.TOP)
            .orElse(null));
    sample.setBaseMetres(metres(row, SiteColumn.BASE).orElse(null));
    element(row).ifPresent(sample::setElement);
    if (key(sample).equals(key(Models.sample("")))) {
      note(row, Finding.info("", CAPTIONS.text("no-sample")));
    } else if (borehole.getSamples().stream().anyMatch(own -> key(own).equals(key(sample)))) {
      throw refusal(row, "sample-twice", Text.of(sample.getName()));
    } else {
      borehole.getSamples().add(sample);
    }
  }

  private static List<String> key(Sample sample) {
    return List.of(
        sample.getName(),
        sample.getLabReference(),
        sample.getKind(),
        String.valueOf(sample.getDepthMetres()));
  }

  /** A layer with no top begins where the one above ends. */
  private void readLayer(GridRow row, Borehole borehole) throws FileException {
    double above =
        borehole.getLayers().isEmpty() ? 0 : borehole.getLayers().getLast().getBaseMetres();
    double top = metres(row, SiteColumn.TOP).orElse(above);
    double base =
        metres(row, SiteColumn.BASE)
            .filter(depth -> depth > top)
            .orElseThrow(() -> refusal(row, "bad-base", METRE.of(top)));
    if (top < above) {
      note(
          row,
          Finding.warning("", CAPTIONS.text("layers-overlap", METRE.of(top), METRE.of(above))));
    }
    Layer layer = Models.layer();
    layer.setTopMetres(top);
    layer.setBaseMetres(base);
    layer.setDescription(words(row, SiteColumn.DESCRIPTION));
    layer.setLegend(words(row, SiteColumn.LEGEND));
    element(row).ifPresent(layer::setElement);
    borehole.getLayers().add(layer);
  }

  private Optional<GeoElement> element(GridRow row) {
    return Optional.of(words(row, SiteColumn.ELEMENT))
        .filter(name -> !name.isEmpty())
        .map(name -> Models.elementIn(into.content(), name));
  }

  private void fill(GridRow row, SiteColumn column, Double known, Consumer<Double> setter)
      throws FileException {
    Optional<Double> given = metres(row, column);
    if (known != null && given.filter(value -> !value.equals(known)).isPresent()) {
      throw refusal(row, "value-differs", column.field(), METRE.of(known));
    }
    given.ifPresent(setter);
  }

  private Optional<Double> metres(GridRow row, SiteColumn column) throws FileException {
    String cell = words(row, column);
    if (cell.isEmpty()
        || column == SiteColumn.WATER_LEVEL
            && cell.matches("(?iu)none|dry|нет|не вскрыт.?|не встречен.?")) {
      return Optional.empty();
    }
    Field field = column.field();
    String unit =
        cells.unit(field, Heading.of(header.cell(columns.get(column))).unit(), header.line());
    boolean depth =
        EnumSet.range(SiteColumn.DEPTH, SiteColumn.BASE).contains(column)
            || column == SiteColumn.BOREHOLE_DEPTH;
    return switch (cells.value(field, unit, cell, row.line())) {
      case Datum.None none -> Optional.empty();
      case Datum.Numeric(double number) when number >= 0 || !depth ->
          Optional.of(Rounding.upTo(12).round(Unit.of(unit).convert(number, METRE)).doubleValue());
      default -> throw refusal(row, "bad-length", field, Text.of(cell));
    };
  }

  private String words(GridRow row, SiteColumn column) {
    used.add(column);
    return columns.containsKey(column) ? row.cell(columns.get(column)) : "";
  }

  private static Optional<SiteColumn> column(String title) {
    return SiteColumn.named(Heading.of(title).name());
  }

  private void note(GridRow row, Finding finding) {
    into.notes()
        .add(grid.pages(cells.file()).locate(new Problem(cells.file(), row.line(), finding)));
  }

  private FileException refusal(GridRow row, String cause, Printable... arguments) {
    return new FileException(cells.file(), row.line(), CAPTIONS.text(cause, arguments));
  }
}
