package org.gruntlab.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.text.Captions;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Sample;

/**
 * The normative and design values of a geological element, from its tests' present results. Make it
 * on the thread that owns the project, and make it anew after a change.
 *
 * @param characteristics in the order of the design table
 */
public record ElementStatistics(GeoElement element, List<Characteristic> characteristics) {
  static final Captions CAPTIONS = Captions.of(ElementStatistics.class);

  public static ElementStatistics of(GeoElement element, Function<LabTest, Evaluation> evaluator) {
    SequencedMap<Series, Characteristic> all = new LinkedHashMap<>();
    List<Evaluation> tests = Tree.tests(element).stream().map(evaluator).toList();
    Series.gather(tests)
        .forEach(series -> all.put(series, new SeriesSheet(element, series, tests).evaluate()));
    List<Characteristic> characteristics = new ArrayList<>();
    all.forEach(
        (series, characteristic) -> {
          characteristics.add(characteristic);
          if (series.is("oedometer", "E_oed") && series.tests().getFirst().method().isPresent()) {
            characteristics.add(new ModulusSheet(series, all).evaluate());
          }
        });
    return new ElementStatistics(element, List.copyOf(characteristics));
  }

  /**
   * The elements that these tests belong to, each with all of its tests, in their project's order.
   */
  public static List<ElementStatistics> around(
      List<LabTest> tests, Function<LabTest, Evaluation> evaluator) {
    Set<GeoElement> met =
        tests.stream()
            .flatMap(test -> Projects.sample(test).map(Sample::getElement).stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return met.stream()
        .flatMap(element -> Projects.project(element).stream())
        .distinct()
        .flatMap(project -> project.getElements().stream())
        .filter(met::contains)
        .map(element -> of(element, evaluator))
        .toList();
  }
}
