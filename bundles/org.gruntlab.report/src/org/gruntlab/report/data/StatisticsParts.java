package org.gruntlab.report.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.core.project.NameOrder;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.statistics.Statistics;
import org.gruntlab.model.Sample;
import org.gruntlab.site.Characteristic;
import org.gruntlab.site.DesignLine;
import org.gruntlab.site.ElementStatistics;

/** The pages of the statistics. Their texts are read from the project at once. */
public final class StatisticsParts {
  private static final String NONE = "—";
  private static final int PLOTS_IN_A_ROW = 3;
  private static final int PLACE_COLUMNS = 3;

  private StatisticsParts() {}

  /** Each element in turn, then the design table of them all; nothing if none has a value. */
  public static List<Part> of(List<ElementStatistics> elements, Part head) {
    if (elements.stream().allMatch(element -> element.characteristics().isEmpty())) {
      return List.of();
    }
    return Stream.concat(
            elements.stream()
                .filter(element -> !element.characteristics().isEmpty())
                .map(element -> element(element, head)),
            Stream.of(designTable(elements, head)))
        .toList();
  }

  private static Part element(ElementStatistics element, Part head) {
    List<Characteristic> all = element.characteristics();
    List<Part> lines = new ArrayList<>();
    List<Part> findings = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Characteristic one = all.get(i);
      for (DesignLine line : one.lines()) {
        lines.add(line(one, line, line == one.lines().getFirst() ? Integer.toString(i + 1) : ""));
      }
    }
    // A short series earns the same warning for each characteristic, so equal ones are joined.
    Map<Finding, List<String>> subjects = new LinkedHashMap<>();
    all.forEach(
        one ->
            one.evaluation()
                .outcome()
                .findings()
                .forEach(
                    finding ->
                        subjects
                            .computeIfAbsent(
                                new Finding(
                                    finding.severity(),
                                    finding.clause(),
                                    finding.message(),
                                    Optional.empty()),
                                key -> new ArrayList<>())
                            .add(
                                Html.marked(symbols(one))
                                    + "\u00A0("
                                    + (all.indexOf(one) + 1)
                                    + ")")));
    subjects.forEach(
        (finding, names) ->
            findings.add(
                Part.of(
                    "severity",
                    finding.severity().text().russian(),
                    "subject",
                    String.join("; ", names),
                    "message",
                    finding.message().russian())));
    return Part.of(
            "title",
            Part.caption("statistics.element", Text.of(element.element().getName())),
            "site",
            head.text("site"),
            "description",
            element.element().getDescription(),
            "notes",
            rules(all) + " " + Part.caption("statistics.element-notes"),
            "legend",
            Part.caption("statistics.legend"))
        .with("lines", lines)
        .with("tables", values(all))
        .with("plots", plots(all))
        .with("findings", findings);
  }

  private static Part designTable(List<ElementStatistics> elements, Part head) {
    List<Part> rows = new ArrayList<>();
    for (ElementStatistics element : elements) {
      rows.add(
          Part.of(
              "element",
              (Part.caption("column.element")
                          + " "
                          + element.element().getName()
                          + ". "
                          + element.element().getDescription())
                      .strip()
                  + (element.characteristics().isEmpty()
                      ? " " + Part.caption("statistics.no-values")
                      : "")));
      element
          .characteristics()
          .forEach(one -> one.lines().forEach(line -> rows.add(line(one, line, ""))));
    }
    List<Characteristic> all =
        elements.stream().flatMap(element -> element.characteristics().stream()).toList();
    Map<String, Part> departures = new LinkedHashMap<>();
    all.forEach(
        one ->
            new OutcomeLists(one.evaluation())
                .departures()
                .forEach(line -> departures.putIfAbsent(line.text("formula"), line)));
    return Part.of(
            "title",
            Part.caption("statistics.design"),
            "site",
            head.text("site"),
            "notes",
            Part.caption("statistics.design-notes") + " " + rules(all),
            "signed",
            "yes")
        .with("design", rows)
        .with("departures", List.copyOf(departures.values()));
  }

  /** Its texts are HTML. */
  private static Part line(Characteristic one, DesignLine line, String number) {
    Outcome outcome = one.evaluation().outcome();
    boolean first = line == one.lines().getFirst();
    boolean warned =
        one.evaluation().worst().filter(severity -> severity != Severity.INFO).isPresent();
    return Part.of(
        "number", number,
        "name", PlainTables.heading(line.quantity()) + (warned ? "\u00A0*" : ""),
        "source", first ? Html.marked(one.source().russian()) : Part.caption("statistics.same"),
        "n", text(line.count()),
        "normative", text(line.normative()),
        "S", text(deviation(line, outcome)),
        "V", text(line.variation()),
        "design085", text(line.deformation()),
        "design095", text(line.capacity()),
        "more", first ? others(one) : "");
  }

  private static Optional<Result> deviation(DesignLine line, Outcome outcome) {
    return line.variation()
        .flatMap(variation -> outcome.result("S" + variation.output().key().substring(1)));
  }

  /** The numbers that have no column, such as γ_g and m_oed. */
  private static String others(Characteristic one) {
    Outcome outcome = one.evaluation().outcome();
    Set<String> shown =
        one.lines().stream()
            .flatMap(
                line ->
                    Stream.of(
                        line.count(),
                        line.normative(),
                        line.variation(),
                        line.deformation(),
                        line.capacity(),
                        deviation(line, outcome)))
            .flatMap(Optional::stream)
            .map(result -> result.output().key())
            .collect(Collectors.toSet());
    return outcome.results().stream()
        .flatMap(
            result ->
                result instanceof Result.Numeric number
                        && !shown.contains(number.output().key())
                        && !number.output().key().matches("min|max|rejected")
                    ? Stream.of(
                        Html.marked(number.output().symbol())
                            + "\u00A0=\u00A0"
                            + OutcomeLists.value(number))
                    : Stream.empty())
        .collect(Collectors.joining("; "));
  }

  /** The standards, and the results in words: the edition of the criterion and the like. */
  private static String rules(List<Characteristic> all) {
    return all.stream()
        .map(Characteristic::evaluation)
        .flatMap(
            evaluation ->
                Stream.concat(
                    Stream.of(
                        evaluation.declaration().name().russian()
                            + ": "
                            + evaluation.declaration().standard().text().russian()),
                    evaluation.outcome().results().stream()
                        .filter(Result.Verbal.class::isInstance)
                        .map(
                            result ->
                                result.output().caption().russian()
                                    + ": "
                                    + result.text().russian())))
        .distinct()
        .map(Html::marked)
        .collect(Collectors.joining(". ", "", "."));
  }

  /** A line for each sample and a column for each characteristic. */
  private static List<Block> values(List<Characteristic> all) {
    List<String> headings =
        new ArrayList<>(TableLayout.captions("column.borehole", "column.sample", "column.depth"));
    Map<Sample, Map<Integer, String>> cells = new LinkedHashMap<>();
    for (Characteristic one : all) {
      List<Output.Numeric> columns = one.valueColumns();
      if (one.members().isEmpty()) {
        continue;
      }
      int column = headings.size();
      headings.add(
          "("
              + (all.indexOf(one) + 1)
              + ")<br>"
              + columns.stream()
                  .map(output -> Html.symbol(output.symbol(), output.unit().text()))
                  .collect(Collectors.joining(" / ")));
      for (DerivedTable.Line member : one.members()) {
        Sample sample =
            member.source().flatMap(one::testAt).flatMap(Projects::sample).orElseThrow();
        cells
            .computeIfAbsent(sample, key -> new HashMap<>())
            .merge(column, value(member, columns), (above, below) -> above + "\n" + below);
      }
    }
    return TableLayout.LANDSCAPE
        .repeating(PLACE_COLUMNS)
        .blocks(
            Part.caption("statistics.values"),
            headings,
            cells.keySet().stream()
                .sorted(NameOrder.SAMPLES)
                .map(
                    sample ->
                        Stream.concat(
                                Summary.place(sample),
                                IntStream.range(PLACE_COLUMNS, headings.size())
                                    .mapToObj(i -> cells.get(sample).getOrDefault(i, "")))
                            .toList())
                .toList());
  }

  private static String value(DerivedTable.Line member, List<Output.Numeric> columns) {
    Part row = Block.row(member);
    String numbers =
        columns.stream().map(column -> row.text(column.key())).collect(Collectors.joining(" / "));
    return Statistics.isCounted(member) ? numbers : "[" + numbers + "] " + row.text("standing");
  }

  /** A single value makes no graph. */
  private static List<Part> plots(List<Characteristic> all) {
    List<FigurePart> figures =
        all.stream()
            .filter(one -> one.members().size() > 1)
            .flatMap(
                one ->
                    one.evaluation().outcome().plots().stream()
                        .map(
                            plot ->
                                new Plot(
                                    plot.key(),
                                    Text.of("(" + (all.indexOf(one) + 1) + ")")
                                        .plus(" ", plot.title()),
                                    plot.x(),
                                    plot.y(),
                                    plot.toScale(),
                                    plot.series(),
                                    plot.marks(),
                                    plot.handles())))
            .map(FigurePart::of)
            .toList();
    List<Part> rows = new ArrayList<>();
    for (int i = 0; i < figures.size(); i++) {
      Part row = i % PLOTS_IN_A_ROW == 0 ? Part.of() : rows.removeLast();
      rows.add(row.with(Integer.toString(i % PLOTS_IN_A_ROW), List.of(figures.get(i))));
    }
    return rows;
  }

  private static String symbols(Characteristic one) {
    return one.lines().stream()
        .limit(2)
        .map(line -> line.quantity().symbol())
        .collect(Collectors.joining(", "));
  }

  private static String text(Optional<Result> result) {
    return result.map(known -> known.text().russian()).orElse(NONE);
  }
}
