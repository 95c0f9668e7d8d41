package org.gruntlab.report;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Projects;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;

/**
 * The part of a site that a document is about.
 *
 * @param elements whose statistics are always those of all their samples, picked or not
 * @param evaluator for any test of the same projects
 */
public record Scope(
    List<LabTest> tests,
    List<Sample> samples,
    List<Borehole> boreholes,
    List<GeoElement> elements,
    Function<LabTest, Evaluation> evaluator) {

  /**
   * These objects, with all that they hold, and the samples, boreholes and elements that they
   * belong to.
   */
  public static Scope of(List<? extends EObject> objects, Function<LabTest, Evaluation> evaluator) {
    List<Sample> samples =
        objects.stream().flatMap(object -> samples(object).stream()).distinct().toList();
    return new Scope(
        objects.stream().flatMap(object -> Tree.tests(object).stream()).distinct().toList(),
        samples,
        Stream.concat(
                objects.stream().flatMap(object -> boreholes(object).stream()),
                samples.stream()
                    .flatMap(sample -> Projects.container(sample, Borehole.class).stream()))
            .distinct()
            .toList(),
        Stream.concat(
                objects.stream().flatMap(object -> elements(object).stream()),
                samples.stream().map(Sample::getElement).filter(Objects::nonNull))
            .distinct()
            .toList(),
        evaluator);
  }

  List<Evaluation> evaluations() {
    return tests.stream().map(evaluator).toList();
  }

  List<Project> projects() {
    return Stream.of(tests, boreholes, elements)
        .<EObject>flatMap(List::stream)
        .flatMap(object -> Projects.project(object).stream())
        .distinct()
        .toList();
  }

  private static List<Sample> samples(EObject object) {
    return switch (object) {
      case Project project -> Projects.samples(project);
      case Borehole borehole -> borehole.getSamples();
      case GeoElement element -> Tree.samples(element);
      default -> Projects.container(object, Sample.class).stream().toList();
    };
  }

  private static List<Borehole> boreholes(EObject object) {
    return object instanceof Project project
        ? project.getBoreholes()
        : Projects.container(object, Borehole.class).stream().toList();
  }

  private static List<GeoElement> elements(EObject object) {
    return object instanceof Project project
        ? project.getElements()
        : Projects.container(object, GeoElement.class).stream().toList();
  }
}
