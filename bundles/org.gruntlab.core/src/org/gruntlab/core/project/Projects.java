package org.gruntlab.core.project;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.model.Apparatus;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;

/** Finds things in a project. */
public final class Projects {
  private Projects() {}

  /** Every test: those of samples, then calculations, then calibrations. */
  public static List<LabTest> tests(Project project) {
    return Stream.of(
            samples(project).stream().flatMap(sample -> sample.getTests().stream()),
            project.getCalculations().stream(),
            project.getApparatus().stream()
                .flatMap(apparatus -> apparatus.getCalibrations().stream()))
        .flatMap(Function.identity())
        .toList();
  }

  public static List<Sample> samples(Project project) {
    return project.getBoreholes().stream()
        .flatMap(borehole -> borehole.getSamples().stream())
        .toList();
  }

  public static Optional<Sample> sample(LabTest test) {
    return container(test, Sample.class);
  }

  public static Optional<Borehole> borehole(LabTest test) {
    return container(test, Borehole.class);
  }

  /** The project that holds an object; nothing once the object is deleted. */
  public static Optional<Project> project(EObject object) {
    return container(object, Project.class);
  }

  public static Optional<Apparatus> apparatus(Project project, String name) {
    return project.getApparatus().stream()
        .filter(apparatus -> apparatus.getName().equalsIgnoreCase(name))
        .findFirst();
  }

  /** The object itself, or the nearest that holds it, of a type. */
  public static <T> Optional<T> container(EObject object, Class<T> type) {
    return Stream.iterate(object, Objects::nonNull, EObject::eContainer)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }
}
