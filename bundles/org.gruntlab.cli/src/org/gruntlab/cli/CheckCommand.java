package org.gruntlab.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.importing.Importers;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.project.Projects;
import org.gruntlab.io.ags.AgsCheck;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Sample;
import org.gruntlab.site.audit.Audit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints findings alone, each at its line, and fails on a warning. */
@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
  private final Installation installation;
  private final Terminal terminal;

  @Mixin private Selection selection;

  @Option(names = "--dictionary", paramLabel = "FILE")
  private Optional<Path> dictionary = Optional.empty();

  @Spec private CommandSpec command;

  CheckCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException {
    List<Problem> problems = formatBreaches();
    Batch site = selection.site(installation);
    Selection.Picked picked = selection.pickSome(installation, site);
    problems.addAll(picked.notes());
    for (Batch.Item item : picked.items()) {
      item.evaluation()
          .outcome()
          .findings()
          .forEach(finding -> problems.add(item.namedProblem(finding)));
    }
    problems.addAll(audit(site, picked.items()));
    problems.forEach(terminal::say);
    picked.failures().forEach(terminal::warn);
    long errors = count(problems, Severity.ERROR) + picked.failures().size();
    long warnings = count(problems, Severity.WARNING);
    terminal.say(
        Gruntlab.CAPTIONS.text(
            "checked", Text.of(picked.items().size()), Text.of(errors), Text.of(warnings)));
    return errors + warnings == 0 ? Exit.DONE : Exit.FAILED;
  }

  /**
   * A remark on a sample is put down to the file of one of its tests, or else to the first input.
   */
  private List<Problem> audit(Batch site, List<Batch.Item> items) {
    Map<EObject, Batch.Item> bySubject = new HashMap<>();
    for (Batch.Item item : items) {
      bySubject.put(item.evaluation().test(), item);
      bySubject.putIfAbsent(item.evaluation().test().eContainer(), item);
    }
    List<Sample> samples =
        site.projects().stream()
            .flatMap(project -> Projects.samples(project).stream())
            .filter(sample -> !selection.isNarrowed() || bySubject.containsKey(sample))
            .toList();
    List<Borehole> boreholes =
        site.projects().stream()
            .flatMap(project -> project.getBoreholes().stream())
            .filter(
                borehole ->
                    !selection.isNarrowed()
                        || borehole.getSamples().stream().anyMatch(bySubject::containsKey))
            .toList();
    return Audit.of(boreholes, samples, items.stream().map(Batch.Item::evaluation).toList())
        .stream()
        .map(
            remark ->
                Optional.ofNullable(bySubject.get(remark.subject()))
                    .map(item -> item.namedProblem(remark.finding()))
                    .orElseGet(() -> new Problem(inputs().getFirst(), 0, remark.finding())))
        .toList();
  }

  private List<Path> inputs() {
    return command.positionalParameters().getFirst().getValue();
  }

  private List<Problem> formatBreaches() throws FileException {
    AgsCheck rules = AgsCheck.with(dictionary);
    List<Problem> breaches = new ArrayList<>();

    Optional<String> named = command.findOption("--encoding").getValue();
    Optional<Charset> encoding = named.map(name -> Charset.forName(name, null));
    for (Path input : inputs()) {
      filesOf(input).forEach(file -> breaches.addAll(rules.check(file, encoding)));
    }
    return breaches;
  }

  /** An input that cannot be listed has none; picking its tests reports the cause. */
  private List<Path> filesOf(Path input) {
    try {
      return new Importers(installation).expand(input);
    } catch (FileException e) {
      return List.of();
    }
  }

  private static long count(List<Problem> problems, Severity severity) {
    return problems.stream().filter(problem -> problem.finding().severity() == severity).count();
  }
}
