package org.gruntlab.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gruntlab.core.FileException;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.NameOrder;
import org.gruntlab.core.project.Projects;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.report.data.Contents;
import org.gruntlab.report.data.Cover;
import org.gruntlab.report.data.LogPart;
import org.gruntlab.report.data.Part;
import org.gruntlab.report.data.SiteHead;
import org.gruntlab.report.data.StatisticsParts;
import org.gruntlab.report.data.Summary;
import org.gruntlab.report.data.TestPart;
import org.gruntlab.report.log.BoreholeLog;
import org.gruntlab.report.log.Hatches;
import org.gruntlab.site.ElementStatistics;

/** Puts a form's chapters and contents together. It reads the project, so it runs on its thread. */
final class Composer {
  private final Scope scope;
  private final HouseStyle style;
  private final List<Chapter> chapters = new ArrayList<>();
  private final Contents contents = new Contents();
  private final List<BoreholeLog> logs = new ArrayList<>();
  private final List<Evaluation> tests;
  private boolean synthetic;

  Composer(Scope scope, HouseStyle style) {
    this.scope = scope;
    this.style = style;
    tests = scope.evaluations();
    synthetic = tests.stream().anyMatch(TestPart::isSynthetic);
  }

  Composer compose(Form form) throws FileException {
    switch (form) {
      case JOURNAL, PROTOCOL, NOTE ->
          addTests(form, withResults(), 0, test -> TestPart.filled(test, style));
      case SUMMARY -> addSummary();
      case STATISTICS -> addStatistics();
      case LOG -> addLogs();
      case APPENDIX -> addAppendix();
    }
    return this;
  }

  Composer composeBlank() {
    addTests(Form.JOURNAL, tests, 0, test -> TestPart.blank(test, style));
    return this;
  }

  List<Chapter> chapters() {
    return chapters;
  }

  List<BoreholeLog> logs() {
    return logs;
  }

  Cover cover() {
    return new Cover(style, contents, synthetic);
  }

  private void addAppendix() throws FileException {
    addLogs();
    addSummary();
    addStatistics();
    addTests(Form.JOURNAL, withResults(), 1, test -> TestPart.filled(test, style));
    if (!chapters.isEmpty()) {
      chapters.addFirst(
          new Chapter(
              Template.of(Form.APPENDIX),
              List.of(
                  SiteHead.of(scope.projects(), style)
                      .with("audit", SiteHead.audit(scope.boreholes(), scope.samples(), tests))),
              false));
    }
  }

  /** The tests of a method stand together, in their given order. */
  private void addTests(
      Form form, List<Evaluation> printed, int level, Function<Evaluation, Part> part) {
    Map<String, List<Evaluation>> byMethod =
        printed.stream()
            .collect(
                Collectors.groupingBy(
                    test -> test.test().getMethod(), LinkedHashMap::new, Collectors.toList()));
    boolean headed = level == 0;
    for (List<Evaluation> group : byMethod.values()) {
      List<Part> parts = group.stream().map(part).toList();
      if (!headed) {
        contents.add(0, Part.caption("section.journals"), parts.getFirst());
        headed = true;
      }
      contents.add(level, parts.getFirst().text("method"), parts.getFirst());
      parts.forEach(test -> contents.add(level + 1, test.text("identity"), test));
      Template template =
          group
              .getFirst()
              .method()
              .filter(method -> form == Form.JOURNAL)
              .map(Template::journal)
              .orElse(Template.of(form));
      chapters.add(new Chapter(template, parts, form == Form.PROTOCOL));
    }
  }

  private void addLogs() throws FileException {
    Hatches hatches = Template.hatches();
    Map<Project, String> sites = new HashMap<>();
    Set<Sample> picked = new HashSet<>(scope.samples());
    scope.boreholes().stream()
        .filter(borehole -> !borehole.getName().isEmpty())
        .forEach(
            borehole ->
                logs.add(
                    BoreholeLog.of(
                        sites.computeIfAbsent(
                            Projects.project(borehole).orElseThrow(), SiteHead::site),
                        borehole,
                        picked::contains,
                        hatches)));
    addSection(Form.LOG, logs.stream().map(LogPart::new).toList());
  }

  private void addSummary() {
    Summary summary = new Summary(scope.samples(), tests);
    if (!summary.isEmpty()) {
      Part part = summary.part(SiteHead.of(scope.projects(), style));
      contents.add(0, Part.caption("section.summary"), part);
      chapters.add(new Chapter(Template.of(Form.SUMMARY), List.of(part), false));
    }
  }

  private void addStatistics() {
    List<ElementStatistics> elements =
        scope.elements().stream()
            .sorted(Comparator.comparing(GeoElement::getName, NameOrder.NAMES))
            .map(element -> ElementStatistics.of(element, scope.evaluator()))
            .toList();
    synthetic |=
        elements.stream()
            .flatMap(element -> element.characteristics().stream())
            .anyMatch(one -> TestPart.isSynthetic(one.evaluation()));
    addSection(Form.STATISTICS, StatisticsParts.of(elements, SiteHead.of(scope.projects(), style)));
  }

  private void addSection(Form form, List<? extends Part> parts) {
    if (!parts.isEmpty()) {
      contents.add(0, Part.caption("section." + form.id()), parts.getFirst());
      parts.forEach(part -> contents.add(1, part.text("title"), part));
      chapters.add(new Chapter(Template.of(form), parts, false));
    }
  }

  private List<Evaluation> withResults() {
    return tests.stream().filter(test -> !test.outcome().results().isEmpty()).toList();
  }
}
