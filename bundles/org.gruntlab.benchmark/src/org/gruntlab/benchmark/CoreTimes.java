package org.gruntlab.benchmark;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.io.ags.AgsImporter;
import org.gruntlab.methods.physical.Physical;
import org.gruntlab.methods.soil.oedometer.Oedometer;
import org.gruntlab.methods.soil.shear.DirectShear;
import org.gruntlab.methods.soil.triaxial.Triaxial;
import org.gruntlab.model.Project;
import org.gruntlab.site.ElementStatistics;

/** The work that needs no window, in a warm process. */
public final class CoreTimes {
  private static final Methods METHODS =
      new Methods(
          Stream.of(new DirectShear(), new Oedometer(), new Triaxial(), new Physical())
              .map(method -> new InstalledMethod(method, Optional.empty()))
              .toList());

  private CoreTimes() {}

  /** {@code FILE RUNS}, for a project or an AGS4 file. */
  public static void main(String[] arguments) throws FileException {
    Path file = Path.of(arguments[0]);
    int runs = Integer.parseInt(arguments[1]);
    if (!ProjectFile.isProject(file)) {
      Stopwatch.time(
          "Read " + file.getFileName(),
          runs,
          runs,
          () -> new AgsImporter().read(SourceFile.read(file), METHODS));
      return;
    }
    String size = ", " + Projects.tests(ProjectFile.read(file)).size() + " tests";
    Stopwatch.time("Read the project" + size, runs, runs, () -> ProjectFile.read(file));
    Project project = ProjectFile.read(file);
    Stopwatch.time(
        "Recompute" + size,
        runs,
        runs,
        () -> new OpenProject(project, METHODS).evaluate(Projects.tests(project)));
    OpenProject open = new OpenProject(project, METHODS);
    Stopwatch.time(
        "Save" + size, runs, runs, () -> open.saveAs(file.resolveSibling("saved.gruntlab")));
    Stopwatch.time(
        "Design values of every element" + size,
        runs,
        runs,
        () ->
            project
                .getElements()
                .forEach(element -> ElementStatistics.of(element, open::evaluate)));
  }
}
