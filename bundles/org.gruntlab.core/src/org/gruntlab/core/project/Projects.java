package org.gruntlab.core.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
    List<LabTest> tests = new ArrayList<>();
    samples(project).forEach(sample -> tests.addAll(sample.getTests()));
    tests.addAll(withoutSample(project));
    return Collections.unmodifiableList(tests);
  }

  /** The calculations, then the calibrations. */
  static List<LabTest> withoutSample(Project project) {
    List<LabTest> tests = new ArrayList<>(project.getCalculations());
    project.getApparatus().forEach(apparatus -> tests.addAll(apparatus.getCalibrations()));
    return tests;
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
    EObject holder = object;
    while (holder != null && !type.isInstance(holder)) {
      holder = holder.eContainer();
    }
    return Optional.ofNullable(type.cast(holder));
  }

  /** Empty for a sample that is in no borehole. */
  public static String boreholeName(Sample sample) {
    return container(sample, Borehole.class).map(Borehole::getName).orElse("");
  }
}
