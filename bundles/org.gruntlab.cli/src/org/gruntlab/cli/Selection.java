package org.gruntlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Sample;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs of a command, and the options that pick tests from them. */
final class Selection {
  @Parameters(paramLabel = "INPUT", arity = "1..*", descriptionKey = "inputs")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private TableOptions tables = new TableOptions();

  @Option(names = "--method", paramLabel = "ID")
  private List<String> methods = new ArrayList<>();

  @Option(names = "--borehole", paramLabel = "NAME")
  private List<String> boreholes = new ArrayList<>();

  @Option(names = "--sample", paramLabel = "NAME")
  private List<String> samples = new ArrayList<>();

  /**
   * The tests that were picked.
   *
   * @param failures the inputs that could not be read, or why nothing was picked
   */
  record Picked(List<Batch.Item> items, List<Problem> notes, List<Printable> failures) {
    int exitCode() {
      boolean sound =
          failures.isEmpty()
              && items.stream()
                  .map(Batch.Item::evaluation)
                  .allMatch(
                      evaluation ->
                          !evaluation.outcome().results().isEmpty()
                              && evaluation.faults().isEmpty());
      return sound ? Exit.DONE : Exit.FAILED;
    }

    List<Evaluation> withResults() {
      return items.stream()
          .map(Batch.Item::evaluation)
          .filter(test -> !test.outcome().results().isEmpty())
          .toList();
    }

    /** Says what went wrong with the inputs, and why a test gave no result. */
    void complain(Terminal terminal) {
      notes.forEach(terminal::warn);
      items.forEach(
          item ->
              item.evaluation().faults().forEach(fault -> terminal.warn(item.namedProblem(fault))));
      failures.forEach(terminal::warn);
    }
  }

  static Selection of(Path input) {
    Selection selection = new Selection();
    selection.inputs.add(input);
    return selection;
  }

  Picked pick(Installation installation) {
    try {
      return pickSome(
          installation, Batch.read(installation, inputs, tables.reading(installation, inputs)));
    } catch (FileException e) {
      return new Picked(List.of(), List.of(), List.of(e.problem()));
    }
  }

  /** Fails if the options leave no test. */
  Picked pickSome(Installation installation, Batch batch) {
    Picked picked = pick(installation, batch);
    return picked.items().isEmpty() && picked.failures().isEmpty() && isNarrowed()
        ? new Picked(
            List.of(), picked.notes(), List.of(Gruntlab.CAPTIONS.text("none-selected", names())))
        : picked;
  }

  /** Reads the inputs as one site. */
  Batch site(Installation installation) throws FileException {
    return Batch.readSite(installation, inputs, tables.reading(installation, inputs));
  }

  boolean admits(Borehole borehole) {
    return admits(boreholes, borehole.getName());
  }

  boolean picksTests() {
    return !methods.isEmpty();
  }

  boolean picksSamples() {
    return !samples.isEmpty();
  }

  boolean admits(Sample sample) {
    return admits(samples, sample.getName());
  }

  Picked pick(Installation installation, Batch batch) {
    List<String> ids =
        methods.stream()
            .map(
                words -> installation.methods().named(words).map(InstalledMethod::id).orElse(words))
            .toList();
    List<Batch.Item> items =
        batch.items(
            test ->
                admits(ids, test.getMethod())
                    && admits(boreholes, Identity.of(test).borehole())
                    && admits(samples, Identity.of(test).sample()));
    List<Printable> failures = new ArrayList<>(batch.failures());
    // A project may hold tests of a method that is not installed.
    ids.stream()
        .filter(
            id ->
                installation.methods().byId(id).isEmpty()
                    && items.stream()
                        .noneMatch(item -> item.evaluation().test().getMethod().equals(id)))
        .forEach(id -> failures.add(installation.methods().unknown(id)));

    return new Picked(items, batch.notes(), failures);
  }

  /** Says that the inputs hold no test. */
  Text nothing() {
    return Gruntlab.CAPTIONS.text("no-tests", names());
  }

  boolean isNarrowed() {
    return !(methods.isEmpty() && boreholes.isEmpty() && samples.isEmpty());
  }

  Text names() {
    return Text.join(", ", inputs.stream().map(input -> Text.of(input.toString())).toList());
  }

  private static boolean admits(List<String> wanted, String name) {
    return wanted.isEmpty() || wanted.stream().map(Typing::trim).anyMatch(name::equalsIgnoreCase);
  }
}
