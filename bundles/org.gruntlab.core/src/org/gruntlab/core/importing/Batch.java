package org.gruntlab.core.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.evaluate.Evaluator;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;

/** The tests of some files, folders and projects, evaluated without being imported anywhere. */
public final class Batch {
  private final List<Read> read = new ArrayList<>();
  private final List<Problem> notes = new ArrayList<>();
  private final List<Problem> failures = new ArrayList<>();
  private final Evaluator evaluator;

  /** Sheets share a project, so that one may take a property or a calibration from another. */
  private final Project sheets = Models.project();

  private record Read(Path source, LabTest test, Lines lines) {}

  /** A test with the file that it came from. */
  public record Item(Path source, Lines lines, Evaluation evaluation) {
    /** A finding of the test, at its line of the file. */
    public Problem problem(Finding finding) {
      return lines.problem(source, finding);
    }
  }

  private Batch(Installation installation) {
    evaluator = new Evaluator(installation.methods());
  }

  /** Reads whatever can be read; the rest is in {@link #failures}. */
  public static Batch read(Installation installation, List<Path> inputs) {
    return read(installation, inputs, new Importers(installation));
  }

  /** The same, in the way that the user chose. */
  public static Batch read(Installation installation, List<Path> inputs, Reading reading) {
    Batch batch = new Batch(installation);
    List<Path> files = new ArrayList<>();
    for (Path input : inputs) {
      try {
        files.addAll(reading.expand(input));
      } catch (FileException e) {
        batch.failures.add(e.problem());
      }
    }
    reading.groups(files).forEach(group -> batch.add(group, reading));
    return batch;
  }

  /** The wanted tests, in the order of the inputs. */
  public List<Item> items(Predicate<LabTest> wanted) {
    return read.stream()
        .filter(one -> wanted.test(one.test()))
        .map(one -> new Item(one.source(), one.lines(), evaluator.evaluate(one.test())))
        .toList();
  }

  /** What the readers mended, skipped or assumed. */
  public List<Problem> notes() {
    return notes;
  }

  /** Why an input could not be read. */
  public List<Problem> failures() {
    return failures;
  }

  private void add(List<Path> group, Reading reading) {
    Path file = group.getFirst();
    try {
      if (ProjectFile.isProject(file)) {
        Projects.tests(ProjectFile.read(file))
            .forEach(test -> read.add(new Read(file, test, new Lines(0))));
        return;
      }
      Import one = reading.read(group);
      if (one.kind().isSheet()) {
        Merger.gather(sheets, one);
      }
      notes.addAll(one.notes());
      one.lines().forEach((test, lines) -> read.add(new Read(file, test, lines)));
    } catch (FileException e) {
      failures.add(e.problem());
    }
  }
}
