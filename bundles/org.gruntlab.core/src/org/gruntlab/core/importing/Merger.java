package org.gruntlab.core.importing;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.evaluate.CalibrationMethod;
import org.gruntlab.core.evaluate.Evaluator;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Inputs;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.ModelFactory;
import org.gruntlab.model.Project;
import org.gruntlab.model.Revision;
import org.gruntlab.model.Sample;
import org.gruntlab.model.Source;
import org.gruntlab.model.data.Datum;

/**
 * Moves imported files into a project. A test is matched by borehole, sample, method and number,
 * and a match is updated, with its former inputs kept as a revision.
 */
public final class Merger {
  private static final Captions CAPTIONS = Importers.CAPTIONS;

  private final Project project;
  private final boolean matching;
  private final Account account = new Account();
  private final Placement placement;
  private final Map<LabTest, Arrival> arrivals = new LinkedHashMap<>();
  private final Map<String, Source> sourcesBySha256 = new HashMap<>();
  private final Map<Source, SequencedSet<LabTest>> testsBySource = new HashMap<>();
  private boolean hasTests;

  /** The file and the lines from which a test of the project took its inputs. */
  private record Arrival(Import from, Lines lines) {}

  private Merger(Project project, boolean matching) {
    this.project = project;
    this.matching = matching;
    placement = new Placement(project, account);
    project.getSources().forEach(source -> sourcesBySha256.putIfAbsent(source.getSha256(), source));
    Projects.tests(project).forEach(this::index);
  }

  /**
   * Imports files. After a refusal the project is half changed: call this within {@link
   * OpenProject#edit}, which takes such changes back.
   */
  public static Account importInto(Project project, List<Import> imports, Methods methods)
      throws FileException {
    return importInto(project, imports, new Evaluator(methods));
  }

  /** The same, leaving the outcomes of the imported tests with an evaluator. */
  public static Account importInto(Project project, List<Import> imports, Evaluator evaluator)
      throws FileException {
    Merger merger = new Merger(project, true);
    for (Import one : imports) {
      merger.merge(one);
    }
    evaluator.forget(project);
    merger.refuseFaultySheets(evaluator);
    return merger.account;
  }

  /**
   * Puts files together only so that their tests can link to each other. No test replaces another.
   */
  public static void gather(Project project, Import one) throws FileException {
    gathering(project).merge(one);
  }

  /** For {@link #gather}ing many files. */
  static Merger gathering(Project project) {
    return new Merger(project, false);
  }

  void merge(Import one) throws FileException {
    account.notes().addAll(one.notes());
    String sha256 = one.file().sha256();
    Optional<Source> known = Optional.ofNullable(sourcesBySha256.get(sha256));
    List<LabTest> present = known.filter(source -> matching).map(this::testsFrom).orElse(List.of());
    if (matching
        && known.isPresent()
        && one.kind() != Import.Kind.MAPPED
        && present.size() >= one.lines().size()) {
      account
          .notes()
          .add(
              new Problem(
                  one.file().path(),
                  0,
                  Finding.info("", CAPTIONS.text("file-known", Text.of(known.get().getName())))));
      account.unchanged().addAll(present);
      return;
    }
    Source source = keep(one.file(), sha256);
    one.joined().forEach(file -> keep(file, file.sha256()));
    mergeSite(one);
    for (Borehole incoming : one.content().getBoreholes()) {
      mergeBorehole(one, incoming, source);
    }
    mergeCalculations(one, source);
  }

  private void mergeCalculations(Import one, Source source) throws FileException {
    for (LabTest test : List.copyOf(one.content().getCalculations())) {
      boolean calibration = test.getMethod().equals(CalibrationMethod.ID);
      List<LabTest> home =
          calibration
              ? Models.apparatusIn(project, Stored.words(test, RecordFields.APPARATUS))
                  .getCalibrations()
              : project.getCalculations();
      Optional<LabTest> twin =
          !calibration && one.kind() != Import.Kind.MAPPED
              ? Optional.empty()
              : home.stream()
                  .filter(
                      own ->
                          own.getMethod().equals(test.getMethod())
                              && own.getNumber().equals(test.getNumber()))
                  .filter(
                      own ->
                          calibration
                              ? Stored.words(own, RecordFields.DATE)
                                  .equals(Stored.words(test, RecordFields.DATE))
                              : came(own, source))
                  .findFirst();
      place(one, test, home, twin, source);
    }
  }

  private void index(LabTest test) {
    hasTests = true;
    Stream.concat(
            Stream.of(test.getSource()), test.getRevisions().stream().map(Revision::getSource))
        .filter(Objects::nonNull)
        .forEach(
            source ->
                testsBySource.computeIfAbsent(source, key -> new LinkedHashSet<>()).add(test));
  }

  /** A file from another site must not print under this project's. */
  private void mergeSite(Import one) {
    String site = one.content().getSite();
    if (project.getSite().isEmpty() && !hasTests) {
      project.setSite(site);
    } else if (!site.isEmpty() && !site.equals(project.getSite())) {
      one.lines()
          .keySet()
          .forEach(test -> Stored.put(test, RecordFields.SITE.key(), "", Datum.of(site)));
    }
  }

  private void mergeBorehole(Import one, Borehole incoming, Source source) throws FileException {
    Consumer<Text> conflict =
        message ->
            account.notes().add(new Problem(one.file().path(), 0, Finding.warning("", message)));
    Borehole borehole = placement.borehole(incoming, conflict);
    List<Sample> unclaimed = new ArrayList<>(borehole.getSamples());
    for (Sample arriving : incoming.getSamples()) {
      boolean sheet = one.kind().isSheet();
      Sample sample =
          (sheet
                  ? sheetSample(one, borehole, arriving)
                  : Placement.matches(unclaimed, arriving).stream().findFirst())
              .orElseGet(() -> placement.addSample(borehole, arriving));
      if (one.kind() == Import.Kind.SITE
          && !unclaimed.contains(sample)
          && !Placement.namesakes(unclaimed, arriving).isEmpty()) {
        conflict.accept(
            CAPTIONS.text(
                "sample-namesake", Text.of(sample.getName()), Text.of(borehole.getName())));
      }
      unclaimed.remove(sample);
      placement.complete(sample, arriving, conflict);
      for (LabTest test : List.copyOf(arriving.getTests())) {
        place(one, test, sample.getTests(), twin(sample, test), source);
      }
      if (sheet
          && arriving.getDepthMetres() != null
          && Placement.matches(List.of(sample), arriving).isEmpty()) {
        conflict.accept(
            CAPTIONS.text(
                "depth-changed",
                Text.of(sample.getName()),
                METRE.of(sample.getDepthMetres()),
                METRE.of(arriving.getDepthMetres())));
        sample.setDepthMetres(arriving.getDepthMetres());
      }
    }
  }

  /** Another depth is a correction only where the sample holds nothing but the corrected test. */
  private Optional<Sample> sheetSample(Import one, Borehole borehole, Sample arriving)
      throws FileException {
    if (arriving.getName().isEmpty()) {
      return Optional.empty();
    }
    List<Sample> matches = Placement.matches(borehole.getSamples(), arriving);
    if (matches.size() == 1 || !matching) {
      return Optional.of(matches).filter(found -> found.size() == 1).map(List::getFirst);
    }
    List<Sample> namesakes = Placement.namesakes(borehole.getSamples(), arriving);
    LabTest test = arriving.getTests().getFirst();
    if (namesakes.isEmpty()
        || namesakes.size() == 1
            && namesakes.getFirst().getTests().size() == 1
            && twin(namesakes.getFirst(), test).isPresent()) {
      return namesakes.stream().findFirst();
    }
    Text depths =
        Text.join(
            "; ",
            namesakes.stream()
                .map(
                    own ->
                        own.getDepthMetres() == null
                            ? Text.of("?")
                            : METRE.of(own.getDepthMetres()))
                .toList());
    throw new FileException(
        one.file().path(),
        one.lines().get(test).of(Optional.of(Address.of(Identity.DEPTH))),
        CAPTIONS.text(
            "sample-unclear", Text.of(arriving.getName()), Text.of(borehole.getName()), depths));
  }

  /** Whether its sample has an earlier test of the same method, number and inputs. */
  static boolean isRepeat(LabTest test) {
    return Projects.sample(test)
        .flatMap(sample -> twin(sample, test))
        .filter(first -> first != test && hasSameInputs(first, test))
        .isPresent();
  }

  private static Optional<LabTest> twin(Sample sample, LabTest test) {
    return sample.getTests().stream()
        .filter(
            own ->
                own.getMethod().equals(test.getMethod())
                    && own.getNumber().equalsIgnoreCase(test.getNumber()))
        .findFirst();
  }

  private void place(
      Import one, LabTest test, List<LabTest> home, Optional<LabTest> twin, Source source)
      throws FileException {
    Arrival arrival = new Arrival(one, one.lines().get(test));
    if (!matching || twin.isEmpty()) {
      test.setSource(source);
      home.add(test);
      index(test);
      account.added().add(test);
      arrivals.put(test, arrival);
      return;
    }
    LabTest own = twin.get();
    if (one.kind() != Import.Kind.MAPPED && came(own, source) || hasSameInputs(own, test)) {
      account.unchanged().add(own);
    } else if (arrivals.containsKey(own)) {
      throw new FileException(
          one.file().path(),
          arrival.lines().of(Optional.empty()),
          CAPTIONS.text(
              "twice",
              Identity.of(own),
              Text.of(arrivals.get(own).from().file().path().toString())));
    } else {
      revise(own, test, source);
      index(own);
      account.updated().add(own);
    }
    arrivals.putIfAbsent(own, arrival);
  }

  private static boolean hasSameInputs(LabTest one, LabTest other) {
    return EcoreUtil.equals(one.getEntries(), other.getEntries())
        && EcoreUtil.equals(one.getTables(), other.getTables());
  }

  private static void revise(LabTest own, LabTest newer, Source source) {
    Revision revision = Models.dated(ModelFactory.eINSTANCE.createRevision());
    revision.setSource(own.getSource());
    revision.setDepthMetres(Projects.sample(own).map(Sample::getDepthMetres).orElse(null));
    own.getRevisions().add(revision);
    moveInputs(own, revision);
    moveInputs(newer, own);
    own.setSource(source);
  }

  private static void moveInputs(Inputs from, Inputs to) {
    to.getEntries().addAll(List.copyOf(from.getEntries()));
    to.getTables().addAll(List.copyOf(from.getTables()));
  }

  private List<LabTest> testsFrom(Source source) {
    return List.copyOf(testsBySource.getOrDefault(source, new LinkedHashSet<>()));
  }

  private static boolean came(LabTest test, Source source) {
    return test.getSource() == source
        || test.getRevisions().stream().anyMatch(revision -> revision.getSource() == source);
  }

  private Source keep(SourceFile file, String sha256) {
    return sourcesBySha256.computeIfAbsent(
        sha256,
        unknown -> {
          Source source = Models.source();
          source.setName(file.path().getFileName().toString());
          source.setSha256(sha256);
          source.setContent(file.content());
          project.getSources().add(source);
          return source;
        });
  }

  private void refuseFaultySheets(Evaluator evaluator) throws FileException {
    List<LabTest> arrived =
        Stream.concat(account.added().stream(), account.updated().stream()).toList();
    evaluator.evaluateAll(arrived);
    for (LabTest test : arrived) {
      Arrival arrival = arrivals.get(test);
      for (Finding fault : evaluator.evaluate(test).faults()) {
        Problem problem = arrival.lines().problem(arrival.from().file().path(), fault);
        if (arrival.from().kind().isSheet()) {
          throw new FileException(problem);
        }
        account.notes().add(problem);
      }
    }
  }
}
