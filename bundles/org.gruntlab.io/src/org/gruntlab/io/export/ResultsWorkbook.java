package org.gruntlab.io.export;

import static org.gruntlab.method.unit.Units.METRE;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.io.sheet.Heading;
import org.gruntlab.io.site.SiteColumn;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Language;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Project;

/** A workbook of a project's results, findings, samples, boreholes and layers. */
final class ResultsWorkbook {
  private static final Captions CAPTIONS = Export.CAPTIONS;

  private final Workbook workbook;
  private final Project project;
  private final List<Evaluation> tests;

  private ResultsWorkbook(Workbook workbook, OpenProject open) {
    this.workbook = workbook;
    project = open.project();
    tests = Projects.tests(project).stream().map(open::evaluate).toList();
  }

  static List<Problem> write(OpenProject open, Path file) throws FileException {
    AtomicFile.write(
        file,
        stream -> {
          try (Workbook workbook = new XSSFWorkbook()) {
            new ResultsWorkbook(workbook, open).fill();
            workbook.write(stream);
          }
        });
    return List.of();
  }

  private void fill() {
    results();
    samples();
    boreholes();
    layers();
    findings();
    tests.stream()
        .filter(test -> !test.outcome().results().isEmpty())
        .collect(
            Collectors.groupingBy(
                test -> test.test().getMethod(), TreeMap::new, Collectors.toList()))
        .forEach(this::method);
  }

  /** A row to a result, for filters and pivot tables. */
  private void results() {
    Worksheet sheet =
        ofTests(
            CAPTIONS.local("results"),
            Stream.of("key", "characteristic", "value", "unit", "rounded", "reported")
                .map(CAPTIONS::local));
    for (Evaluation test : tests) {
      for (Result result : test.outcome().results()) {
        row(sheet, test).text(result.output().key()).text(result.output().caption().local());
        if (result instanceof Result.Numeric(Output.Numeric output, Value value)) {
          sheet.number(value.in(output.unit())).text(unit(output.unit()));
          BigDecimal rounded = output.rounding().round(value.in(output.unit()));
          sheet
              .number(rounded.doubleValue(), rounded.scale())
              .number(test.reported(output).map(Quantity::amount).orElse(null));
        } else {
          sheet.text(result.text().local());
        }
      }
    }
  }

  /** A row to a test, and a column to a result. */
  private void method(String id, List<Evaluation> ofMethod) {
    Map<String, Output> outputs = new LinkedHashMap<>();
    ofMethod.forEach(
        test ->
            test.outcome()
                .results()
                .forEach(result -> outputs.putIfAbsent(result.output().key(), result.output())));
    Worksheet sheet =
        ofTests(
            id,
            outputs.values().stream()
                .map(
                    output ->
                        output instanceof Output.Numeric numeric
                            ? heading(output.caption(), numeric.unit())
                            : output.caption().local()));
    for (Evaluation test : ofMethod) {
      row(sheet, test);
      for (String key : outputs.keySet()) {
        Optional<Result> result = test.outcome().result(key);
        if (result.orElse(null) instanceof Result.Numeric numeric
            && outputs.get(key) instanceof Output.Numeric output) {
          double amount = numeric.value().in(output.unit());
          sheet.number(amount, output.rounding().round(amount).scale());
        } else {
          sheet.text(result.map(one -> one.text().local()).orElse(""));
        }
      }
    }
  }

  private void findings() {
    Worksheet sheet =
        ofTests(
            CAPTIONS.local("findings"),
            Stream.of("severity", "clause", "message").map(CAPTIONS::local));
    tests.forEach(
        test ->
            test.outcome()
                .findings()
                .forEach(
                    finding ->
                        row(sheet, test)
                            .text(finding.severity().text().local())
                            .text(finding.clause())
                            .text(finding.message().local())));
  }

  private void samples() {
    Worksheet sheet =
        ofSite(
            "samples",
            SiteColumn.SAMPLE,
            SiteColumn.LAB_REFERENCE,
            SiteColumn.SAMPLE_TYPE,
            SiteColumn.DEPTH,
            SiteColumn.BASE,
            SiteColumn.ELEMENT,
            SiteColumn.DESCRIPTION);
    for (Borehole borehole : project.getBoreholes()) {
      borehole
          .getSamples()
          .forEach(
              sample ->
                  sheet
                      .row()
                      .text(borehole.getName())
                      .text(sample.getName())
                      .text(sample.getLabReference())
                      .text(sample.getKind())
                      .number(sample.getDepthMetres())
                      .number(sample.getBaseMetres())
                      .text(name(sample.getElement()))
                      .text(sample.getDescription()));
    }
  }

  private void boreholes() {
    Worksheet sheet =
        ofSite(
            "boreholes",
            SiteColumn.EASTING,
            SiteColumn.NORTHING,
            SiteColumn.ELEVATION,
            SiteColumn.BOREHOLE_DEPTH,
            SiteColumn.WATER_LEVEL);
    project
        .getBoreholes()
        .forEach(
            borehole ->
                sheet
                    .row()
                    .text(borehole.getName())
                    .number(borehole.getEastingMetres())
                    .number(borehole.getNorthingMetres())
                    .number(borehole.getElevationMetres())
                    .number(borehole.getDepthMetres())
                    .number(borehole.getWaterLevelMetres()));
  }

  private void layers() {
    Worksheet sheet =
        ofSite(
            "layers",
            SiteColumn.TOP,
            SiteColumn.BASE,
            SiteColumn.ELEMENT,
            SiteColumn.LEGEND,
            SiteColumn.DESCRIPTION);
    for (Borehole borehole : project.getBoreholes()) {
      borehole
          .getLayers()
          .forEach(
              layer ->
                  sheet
                      .row()
                      .text(borehole.getName())
                      .number(layer.getTopMetres())
                      .number(layer.getBaseMetres())
                      .text(name(layer.getElement()))
                      .text(layer.getLegend())
                      .text(layer.getDescription()));
    }
  }

  private Worksheet ofSite(String name, SiteColumn... columns) {
    return new Worksheet(
        workbook,
        CAPTIONS.local(name),
        Stream.concat(Stream.of(SiteColumn.BOREHOLE), Stream.of(columns))
            .map(ResultsWorkbook::heading)
            .toList());
  }

  private Worksheet ofTests(String name, Stream<String> more) {
    Stream<String> place =
        Stream.of(SiteColumn.BOREHOLE, SiteColumn.SAMPLE, SiteColumn.DEPTH, SiteColumn.ELEMENT)
            .map(ResultsWorkbook::heading);
    return new Worksheet(
        workbook,
        name,
        Stream.of(place, Stream.of("method", "test", "synthetic").map(CAPTIONS::local), more)
            .flatMap(Function.identity())
            .toList());
  }

  private static Worksheet row(Worksheet sheet, Evaluation test) {
    Identity identity = Identity.of(test.test());
    boolean synthetic = Stored.words(test.test(), RecordFields.SYNTHETIC).equals(YesNo.YES.id());
    return sheet
        .row()
        .text(identity.borehole())
        .text(identity.sample())
        .number(identity.depth().map(depth -> depth.in(METRE)).orElse(null))
        .text(identity.element())
        .text(test.test().getMethod())
        .text(identity.test())
        .text(synthetic ? RecordFields.SYNTHETIC.captionOf(YesNo.YES).local() : "");
  }

  private static String heading(SiteColumn column) {
    return column.field() instanceof NumberField number
        ? heading(number.caption(), number.unit())
        : column.field().caption().local();
  }

  private static String heading(Text caption, Unit unit) {
    return new Heading(caption.local(), unit(unit)).toString();
  }

  private static String unit(Unit unit) {
    return Language.current() == Language.RUSSIAN || unit.text().isEmpty()
        ? unit.text().local()
        : unit.id();
  }

  private static String name(GeoElement element) {
    return element == null ? "" : element.getName();
  }
}
