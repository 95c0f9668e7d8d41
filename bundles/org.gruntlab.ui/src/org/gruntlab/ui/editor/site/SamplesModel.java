package org.gruntlab.ui.editor.site;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.Rejection;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.NameOrder;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.ModelPackage;
import org.gruntlab.model.Sample;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.grid.GridModel;
import org.gruntlab.ui.widgets.Picker;

/** One row to a sample: where it is, its element, and the chosen results of its tests. */
final class SamplesModel implements GridModel {
  private static final int ELEMENT = 3;
  private static final List<EStructuralFeature> OWN =
      List.of(
          ModelPackage.Literals.BOREHOLE__NAME,
          ModelPackage.Literals.SAMPLE__NAME,
          ModelPackage.Literals.SAMPLE__DEPTH_METRES,
          ModelPackage.Literals.SAMPLE__ELEMENT);

  /** Until the user chooses, each method shows its first results. */
  private static final int RESULTS_AT_FIRST = 3;

  private final OpenProject open;
  private final Map<ResultColumn, Boolean> chosen = new HashMap<>();
  private List<ResultColumn> offered = List.of();
  private List<ResultColumn> results = List.of();
  private List<Sample> rows = List.of();
  private int sortedBy = -1;
  private boolean descending;

  /** A result that some sample has. */
  record ResultColumn(String methodId, Text method, Output output) {}

  SamplesModel(OpenProject open) {
    this.open = open;
  }

  void update(List<Sample> samples, String search) {
    offered =
        Workspace.get()
            .checked(open, samples.stream().flatMap(sample -> sample.getTests().stream()).toList())
            .flatMap(
                test ->
                    test.outcome().results().stream()
                        .map(
                            result ->
                                new ResultColumn(
                                    test.test().getMethod(),
                                    test.declaration().name(),
                                    result.output())))
            .distinct()
            .sorted(
                Comparator.comparing((ResultColumn column) -> !column.methodId().equals("physical"))
                    .thenComparing(ResultColumn::methodId))
            .toList();
    Map<String, Integer> counts = new HashMap<>();
    offered.forEach(
        column ->
            chosen.putIfAbsent(
                column,
                (column.output() instanceof Output.Numeric
                        || !counts.containsKey(column.methodId()))
                    && counts.merge(column.methodId(), 1, Integer::sum) <= RESULTS_AT_FIRST));
    results = offered.stream().filter(chosen::get).toList();
    Stream<Sample> found =
        samples.stream()
            .filter(
                sample ->
                    search.isBlank()
                        || Picker.matches(
                            IntStream.range(0, columnCount())
                                .mapToObj(column -> text(sample, column))
                                .collect(Collectors.joining(" ")),
                            search));
    rows = (sortedBy < 0 || sortedBy >= columnCount() ? found : found.sorted(order())).toList();
  }

  List<ResultColumn> offered() {
    return offered;
  }

  boolean shows(ResultColumn column) {
    return chosen.get(column);
  }

  void toggle(ResultColumn column) {
    chosen.put(column, !shows(column));
  }

  void sortBy(int column) {
    descending = column == sortedBy && !descending;
    sortedBy = column;
  }

  Sample sample(int row) {
    return rows.get(row);
  }

  /** The test behind a cell, or else the sample. */
  EObject subject(int row, int column) {
    return tests(rows.get(row), column)
        .<EObject>map(Evaluation::test)
        .findFirst()
        .orElse(rows.get(row));
  }

  @Override
  public int columnCount() {
    return OWN.size() + results.size();
  }

  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public String text(int row, int column) {
    return text(rows.get(row), column);
  }

  @Override
  public boolean isEditable(int column) {
    return column == ELEMENT;
  }

  @Override
  public boolean grows() {
    return false;
  }

  @Override
  public boolean isNumeric(int column) {
    return column < OWN.size()
        ? column == 2
        : results.get(column - OWN.size()).output() instanceof Output.Numeric;
  }

  @Override
  public String heading(int column) {
    String mark = column != sortedBy ? "" : descending ? " ▼" : " ▲";
    if (column < OWN.size()) {
      return SitePane.caption(OWN.get(column)) + mark;
    }
    ResultColumn result = results.get(column - OWN.size());
    boolean shared = results.stream().filter(other -> name(other).equals(name(result))).count() > 1;
    return (shared ? result.method().local() + ": " : "") + name(result) + mark;
  }

  private static String name(ResultColumn column) {
    return column.output() instanceof Output.Numeric number
        ? Titles.flat(number.symbol())
            + (number.unit().text().isEmpty() ? "" : ",\u00A0" + number.unit().text().local())
        : column.output().caption().local();
  }

  @Override
  public Look look(int row, int column) {
    boolean doubtful =
        row < rowCount()
            && tests(rows.get(row), column)
                .anyMatch(test -> test.worst().filter(worst -> worst != Severity.INFO).isPresent());
    return doubtful ? Look.DOUBT : Look.PLAIN;
  }

  @Override
  public String tip(int row, int column) {
    if (column < OWN.size()) {
      return "";
    }
    ResultColumn result = results.get(column - OWN.size());
    return result.method().local()
        + ": "
        + Titles.flat(result.output().caption().local())
        + (look(row, column) == Look.DOUBT ? "\n" + SitePane.CAPTIONS.local("has-findings") : "");
  }

  @Override
  public void set(List<Typed> cells) throws Rejection {
    if (cells.stream().anyMatch(cell -> cell.row() >= rows.size())) {
      throw new Rejection(SitePane.CAPTIONS.text("too-many-rows"));
    }
    open.change(
        SitePane.CAPTIONS.text("Sample.element"),
        open.project(),
        () ->
            cells.forEach(
                cell ->
                    new SiteEdits(open).assignElement(List.of(rows.get(cell.row())), cell.text())));
  }

  private String text(Sample sample, int column) {
    if (column < OWN.size()) {
      return SitePane.text(column == 0 ? sample.eContainer() : sample, OWN.get(column));
    }
    String key = results.get(column - OWN.size()).output().key();
    return tests(sample, column)
        .flatMap(test -> test.outcome().result(key).stream())
        .map(result -> result.text().local())
        .collect(Collectors.joining("; "));
  }

  private Stream<Evaluation> tests(Sample sample, int column) {
    return column < OWN.size()
        ? Stream.empty()
        : sample.getTests().stream()
            .filter(test -> test.getMethod().equals(results.get(column - OWN.size()).methodId()))
            .map(open::evaluate);
  }

  /** Numbers by size, then words; empty cells last either way. */
  private Comparator<Sample> order() {
    Comparator<String> order =
        Comparator.comparing(
                (String text) ->
                    Typing.number(text.split(";", -1)[0]).orElse(Double.POSITIVE_INFINITY))
            .thenComparing(NameOrder.NAMES);
    return Comparator.comparing(
        sample -> text(sample, sortedBy),
        Comparator.comparing(String::isEmpty).thenComparing(descending ? order.reversed() : order));
  }
}
