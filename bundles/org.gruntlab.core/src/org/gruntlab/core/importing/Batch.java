package org.gruntlab.core.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.evaluate.Evaluator;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;

/** The tests of some files, folders and projects, evaluated without being imported anywhere. */
public final class Batch {
  private static final Captions CAPTIONS = Captions.of(Batch.class);

  private final List<Read> read = new ArrayList<>();
  private final List<Problem> notes = new ArrayList<>();
  private final List<Problem> failures = new ArrayList<>();
  private final Evaluator evaluator;

  /** Sheets share a project, so that one may take a property or a calibration from another. */
  private final Project sheets = Models.project();

  private final Merger merger = Merger.gathering(sheets);

  private final List<Project> others = new ArrayList<>();
  private final boolean oneSite;
  private boolean holdsArchive;

  private record Read(Path source, LabTest test, Lines lines) {}

  /** A test with the file that it came from. */
  public record Item(Path source, Lines lines, Evaluation evaluation) {
    /** A finding of the test, at its line of the file or, in a project, at its row. */
    public Problem problem(Finding finding) {
      Problem problem = lines.problem(source, finding);
      return finding
          .place()
          .filter(place -> problem.line() == 0 && place.row() >= 0)
          .map(
              place ->
                  after(
                      CAPTIONS.text("in-row", Text.of(place.row() + 1), Text.of(place.table())),
                      problem))
          .orElse(problem);
    }

    /**
     * The same, to stand among other tests' findings: where there is no line, the test is named.
     */
    public Problem namedProblem(Finding finding) {
      Problem problem = problem(finding);
      return problem.line() > 0 ? problem : after(evaluation.text(), problem);
    }

    private static Problem after(Text words, Problem problem) {
      Finding finding = problem.finding();
      return new Problem(
          problem.file(),
          problem.line(),
          new Finding(
              finding.severity(),
              finding.clause(),
              words.plus(". ", finding.message()),
              finding.place()));
    }
  }

  private Batch(Installation installation, boolean oneSite) {
    this.oneSite = oneSite;
    evaluator = new Evaluator(installation.methods());
  }

  /** Reads whatever can be read; the rest is in {@link #failures}. */
  public static Batch read(Installation installation, List<Path> inputs) {
    return read(installation, inputs, new Importers(installation));
  }

  /** The same, in the way that the user chose. */
  public static Batch read(Installation installation, List<Path> inputs, Reading reading) {
    return read(new Batch(installation, false), inputs, reading);
  }

  /**
   * The same, but lists of boreholes and one archive join the sheets, as an import would join them.
   * Further archives stay apart, since two sites may both have a BH01.
   */
  public static Batch readSite(Installation installation, List<Path> inputs, Reading reading) {
    return read(new Batch(installation, true), inputs, reading);
  }

  private static Batch read(Batch batch, List<Path> inputs, Reading reading) {
    List<Path> files = new ArrayList<>();
    for (Path input : inputs) {
      try {
        files.addAll(reading.expand(input));
      } catch (FileException e) {
        batch.failures.add(e.problem());
      }
    }
    reading.groups(files).forEach(group -> batch.add(group, reading));
    if (batch.oneSite && files.size() > 1) {
      files.stream()
          .filter(ProjectFile::isProject)
          .forEach(
              project ->
                  batch.notes.add(
                      new Problem(project, 0, Finding.info("", CAPTIONS.text("project-apart")))));
    }
    return batch;
  }

  /** The wanted tests, in the order of the inputs. */
  public List<Item> items(Predicate<LabTest> wanted) {
    List<Read> picked = read.stream().filter(one -> wanted.test(one.test())).toList();
    evaluator.evaluateAll(picked.stream().map(Read::test).toList());
    return picked.stream()
        .map(one -> new Item(one.source(), one.lines(), evaluator.evaluate(one.test())))
        .toList();
  }

  /** Every project that was read or put together, with the boreholes that have no tests. */
  public List<Project> projects() {
    return Stream.concat(Stream.of(sheets), others.stream()).toList();
  }

  /** Any test of the {@link #projects}, wanted or not. */
  public Evaluation evaluate(LabTest test) {
    return evaluator.evaluate(test);
  }

  /** What the readers mended, skipped or assumed. */
  public List<Problem> notes() {
    return notes;
  }

  /** Why an input could not be read. */
  public List<Problem> failures() {
    return failures;
  }

  /** In a site a copied sheet would be counted twice. */
  private void take(Read one) {
    if (oneSite && Merger.isRepeat(one.test())) {
      notes.add(
          one.lines()
              .problem(
                  one.source(),
                  Finding.info("", CAPTIONS.text("repeat-skipped", Identity.of(one.test())))));
      EcoreUtil.remove(one.test());
    } else {
      read.add(one);
    }
  }

  private void add(List<Path> group, Reading reading) {
    Path file = group.getFirst();
    try {
      if (ProjectFile.isProject(file)) {
        others.add(ProjectFile.read(file));
        Projects.tests(others.getLast())
            .forEach(test -> read.add(new Read(file, test, new Lines(0))));
        return;
      }
      Import one = reading.readWithinMemory(group);
      boolean archive = one.kind() == Import.Kind.ARCHIVE;
      if (one.kind().isSheet() || oneSite && !(archive && holdsArchive)) {
        merger.merge(one);
        holdsArchive |= archive;
      } else {
        others.add(one.content());
      }
      notes.addAll(one.notes());
      one.lines().forEach((test, lines) -> take(new Read(file, test, lines)));
    } catch (FileException e) {
      failures.add(e.problem());
    }
  }
}
