package org.gruntlab.report.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.core.evaluate.CalibrationMethod;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.NameOrder;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.unit.Units;
import org.gruntlab.model.Sample;
import org.gruntlab.site.TestCondition;

/**
 * The results of a site: a line for each sample with its usual characteristics side by side, then,
 * method by method, a line for each test with all of its results.
 */
public final class Summary {
  private static final String PHYSICAL = "physical";
  private static final String FLAG = "*";

  /** What a bureau's summary sheet has: a method, then its results. */
  private static final List<String> USUAL =
      List.of(
          "physical w rho rho_d rho_s n e S_r w_L w_P I_p I_L",
          "direct-shear phi c",
          "triaxial phi c cu E",
          "oedometer E_oed",
          "uniaxial R_c",
          "collapse eps_sl",
          "swelling eps_sw0",
          "physical name");

  private final List<Sample> samples;
  private final List<Evaluation> tests;
  private final Map<Optional<Sample>, List<Evaluation>> bySample;
  private final Map<String, List<Evaluation>> byMethod;

  /** The conditions that tell the values of one column apart; each is numbered by its place. */
  private final List<String> footnotes = new ArrayList<>();

  private record Column(String method, Output output) {}

  public Summary(List<Sample> samples, List<Evaluation> tests) {
    this.samples = samples.stream().sorted(NameOrder.SAMPLES).toList();
    List<Evaluation> listed =
        tests.stream()
            .filter(test -> !test.test().getMethod().equals(CalibrationMethod.ID))
            .toList();
    bySample = listed.stream().collect(Collectors.groupingBy(test -> Projects.sample(test.test())));
    // Design calculations stand beside no sample, and have no place among a site's samples.
    this.tests =
        samples.isEmpty()
            ? listed
            : this.samples.stream().flatMap(sample -> testsOf(sample).stream()).toList();
    byMethod =
        this.tests.stream()
            .collect(
                Collectors.groupingBy(
                    test -> test.test().getMethod(), LinkedHashMap::new, Collectors.toList()));
  }

  public boolean isEmpty() {
    return samples.isEmpty() && tests.isEmpty();
  }

  /** All its texts, read from the project now. */
  public Part part(Part head) {
    List<Column> usual = usual();
    List<Part> sections = new ArrayList<>();
    if (!samples.isEmpty()) {
      List<Block> tables = overview(usual);
      String conditions =
          IntStream.range(0, footnotes.size())
              .mapToObj(i -> "<br>(" + (i + 1) + ") " + Html.marked(footnotes.get(i)))
              .collect(Collectors.joining());
      sections.add(
          Part.of(
                  "legend",
                  legend(usual.stream().map(Column::output).toList()) + conditions,
                  "notes",
                  notes())
              .with("tables", tables));
    }
    byMethod.forEach(
        (method, group) -> {
          List<Output> outputs =
              outputs(group).stream()
                  .filter(
                      output ->
                          !method.equals(PHYSICAL) || !usual.contains(new Column(method, output)))
                  .toList();
          if (!outputs.isEmpty() || group.stream().anyMatch(test -> !remarks(test).isEmpty())) {
            sections.add(
                Part.of("legend", legend(outputs)).with("tables", details(group, outputs)));
          }
        });
    return head.with("sections", sections);
  }

  private List<Column> usual() {
    return USUAL.stream()
        .map(line -> List.of(line.split(" ")))
        .flatMap(
            words -> {
              List<Output> present = outputs(byMethod.getOrDefault(words.getFirst(), List.of()));
              return words.stream()
                  .skip(1)
                  .flatMap(key -> present.stream().filter(output -> output.key().equals(key)))
                  .map(output -> new Column(words.getFirst(), output));
            })
        .filter(column -> !samples.isEmpty())
        .toList();
  }

  private List<Block> overview(List<Column> columns) {
    List<Column> mixed = columns.stream().filter(this::isMixed).toList();
    List<String> headings =
        new ArrayList<>(
            TableLayout.captions(
                "column.borehole", "column.sample", "column.depth", "column.element"));
    columns.forEach(
        column ->
            headings.add(
                heading(column.output())
                    + (column.method().equals(PHYSICAL)
                        ? ""
                        : "<br>" + Part.caption("by." + column.method()))));
    return TableLayout.LANDSCAPE
        .repeating(3)
        .blocks(
            Part.caption("summary.samples"),
            headings,
            samples.stream()
                .map(
                    sample ->
                        Stream.concat(
                                Stream.concat(
                                    place(sample),
                                    Stream.of(
                                        sample.getElement() == null
                                            ? ""
                                            : sample.getElement().getName())),
                                columns.stream()
                                    .map(column -> cell(sample, column, mixed.contains(column))))
                            .toList())
                .toList());
  }

  private boolean isMixed(Column column) {
    return byMethod.get(column.method()).stream()
            .filter(test -> result(test, column.output()).isPresent())
            .map(test -> TestCondition.describe(test, column.output().key()))
            .distinct()
            .count()
        > 1;
  }

  private String footnote(Evaluation test, Column column) {
    String words = TestCondition.describe(test, column.output().key()).russian();
    if (words.isEmpty()) {
      return "";
    }
    if (!footnotes.contains(words)) {
      footnotes.add(words);
    }
    return "\u00A0(" + (footnotes.indexOf(words) + 1) + ")";
  }

  /** Several tests of one method stand one under another. */
  private String cell(Sample sample, Column column, boolean mixed) {
    List<String> values =
        testsOf(sample).stream()
            .filter(test -> test.test().getMethod().equals(column.method()))
            .map(
                test ->
                    result(test, column.output())
                        .map(
                            result ->
                                result.text().russian()
                                    + (isFlagged(test) && result instanceof Result.Numeric
                                        ? FLAG
                                        : "")
                                    + (mixed ? footnote(test, column) : ""))
                        .orElse(""))
            .toList();
    return values.stream().allMatch(String::isEmpty)
        ? ""
        : values.stream()
            .map(value -> value.isEmpty() ? "—" : value)
            .collect(Collectors.joining("\n"));
  }

  private List<Block> details(List<Evaluation> group, List<Output> outputs) {
    List<String> headings =
        new ArrayList<>(
            TableLayout.captions(
                "column.borehole",
                "column.sample",
                "column.depth",
                "column.test",
                "column.element"));
    List<String> brief = outputs.stream().map(Summary::heading).toList();
    outputs.forEach(
        output ->
            headings.add(
                Collections.frequency(brief, heading(output)) > 1
                    ? PlainTables.heading(output)
                    : heading(output)));
    headings.addAll(TableLayout.captions("column.remarks"));
    List<List<String>> rows = new ArrayList<>();
    for (Evaluation test : group) {
      Identity identity = Identity.of(test.test());
      List<String> values =
          outputs.stream()
              .map(output -> result(test, output).map(result -> result.text().russian()).orElse(""))
              .toList();
      if (!remarks(test).isEmpty() || values.stream().anyMatch(value -> !value.isEmpty())) {
        String depth =
            identity
                .depth()
                .map(top -> Identity.depthText(top.in(Units.METRE)).russian())
                .orElse("");
        rows.add(
            Stream.of(
                    List.of(
                        identity.borehole(),
                        identity.sample(),
                        depth,
                        identity.test(),
                        identity.element()),
                    values,
                    List.of(remarks(test)))
                .flatMap(List::stream)
                .toList());
      }
    }
    Declaration method = group.getFirst().declaration();
    return TableLayout.LANDSCAPE
        .repeating(4)
        .blocks(
            method.name().russian()
                + (method.standard().text().isEmpty()
                    ? ""
                    : " (" + method.standard().text().russian() + ")"),
            headings,
            rows);
  }

  private String notes() {
    List<String> notes = new ArrayList<>();
    if (tests.stream().anyMatch(Summary::isFlagged)) {
      notes.add(Part.caption("summary.flagged"));
    }
    if (tests.stream().anyMatch(test -> test.foreignStandard().isPresent())) {
      notes.add(Part.caption("summary.foreign"));
    }
    return String.join(" ", notes);
  }

  private List<Evaluation> testsOf(Sample sample) {
    return bySample.getOrDefault(Optional.of(sample), List.of());
  }

  /**
   * Those that some test has, in the declared order. A test whose plugin is missing has only its
   * saved ones.
   */
  private static List<Output> outputs(List<Evaluation> group) {
    Map<String, Output> found = new LinkedHashMap<>();
    group.forEach(
        test ->
            test.outcome()
                .results()
                .forEach(result -> found.putIfAbsent(meaning(result.output()), result.output())));
    List<String> declared =
        group.stream()
            .limit(1)
            .flatMap(test -> test.declaration().results().stream())
            .map(Output::key)
            .toList();
    return found.values().stream()
        .sorted(Comparator.comparingInt(output -> declared.indexOf(output.key())))
        .toList();
  }

  /** One key may be φ in one test and φ′ in another, which must not share a column. */
  private static String meaning(Output output) {
    return output.key() + " " + PlainTables.heading(output);
  }

  private static Optional<Result> result(Evaluation test, Output column) {
    return test.outcome()
        .result(column.key())
        .filter(result -> meaning(result.output()).equals(meaning(column)));
  }

  private static String remarks(Evaluation test) {
    List<String> remarks = new ArrayList<>();
    if (test.outcome().results().isEmpty()) {
      remarks.add(Part.caption("summary.no-result"));
    } else if (isFlagged(test)) {
      String clauses =
          test.outcome().findings().stream()
              .filter(finding -> finding.severity() != Severity.INFO)
              .map(Finding::clause)
              .filter(clause -> !clause.isEmpty())
              .distinct()
              .collect(Collectors.joining(", "));
      remarks.add(Part.caption("summary.findings") + (clauses.isEmpty() ? "" : ": " + clauses));
    }
    test.foreignStandard().ifPresent(remarks::add);
    Optional.of(TestCondition.describe(test, "").russian())
        .filter(words -> !words.isEmpty())
        .ifPresent(remarks::addFirst);
    return String.join("; ", remarks);
  }

  private static boolean isFlagged(Evaluation test) {
    return test.worst().filter(severity -> severity != Severity.INFO).isPresent();
  }

  private static String heading(Output output) {
    return output instanceof Output.Numeric number && !number.symbol().isEmpty()
        ? Html.symbol(number.symbol(), number.unit().text())
        : PlainTables.heading(output);
  }

  private static String legend(List<Output> outputs) {
    return outputs.stream()
        .flatMap(
            output ->
                output instanceof Output.Numeric number && !number.symbol().isEmpty()
                    ? Stream.of(Html.marked(number.symbol() + " — " + number.caption().russian()))
                    : Stream.empty())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  /** The cells that begin a sample's line: borehole, name and depth. */
  static Stream<String> place(Sample sample) {
    return Stream.of(
        Projects.boreholeName(sample),
        sample.getName(),
        sample.getDepthMetres() == null
            ? ""
            : Identity.depthText(sample.getDepthMetres()).russian());
  }
}
