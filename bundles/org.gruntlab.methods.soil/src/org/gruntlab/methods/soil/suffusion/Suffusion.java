package org.gruntlab.methods.soil.suffusion;

import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.compression.SpecimenChecks;
import org.gruntlab.methods.soil.oedometer.Loading;
import org.gruntlab.methods.soil.oedometer.Moduli;
import org.gruntlab.methods.soil.suffusion.SuffusionInputs.State;

/** The compression of saline soil as flowing water leaches its salts (5.5). */
public final class Suffusion implements Method {
  private static final Terms TERMS = SuffusionInputs.TERMS;

  private static final Declaration DECLARATION =
      TERMS
          .method("suffusion", 1, Standard.gost12248("5.5"))
          .section(
              "test",
              SuffusionInputs.SCHEME,
              SuffusionInputs.OVERBURDEN_HEIGHT,
              Loading.OVERBURDEN,
              SuffusionInputs.GIVEN_PRESSURE,
              Loading.OWN_PROGRAMME)
          .section(SpecimenChecks.SECTION)
          .section(
              "salts",
              SuffusionInputs.SALINITY,
              SuffusionInputs.DRY_MASS,
              SuffusionInputs.FINAL_SALINITY,
              SuffusionInputs.FINAL_DRY_MASS,
              SuffusionInputs.FEED_RESIDUE,
              SuffusionInputs.SALTS,
              SuffusionInputs.SALT_COMPOSITION,
              SuffusionInputs.PERMEABILITY,
              SoilState.SPECIAL)
          .section(Moduli.SECTION)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(
              SuffusionInputs.READINGS, SuffusionInputs.SPECIMENS, Calibration.DEFORMATION.table())
          .results(SuffusionResults.ALL)
          .results(Moduli.results())
          .rules(SuffusionRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.attempt(() -> SuffusionNorms.programme(sheet).ifPresent(out::add));
    out.attempt(() -> SuffusionChecks.checkPreparation(sheet, out));

    boolean three =
        sheet
            .find(SuffusionInputs.SCHEME)
            .map(SuffusionInputs.Scheme.THREE_CURVES::equals)
            .orElse(SuffusionInputs.THREE_CURVES.holdsFor(sheet));
    List<Trial> read = read(sheet, three, out);
    Optional<Trial> natural =
        read.stream().filter(trial -> trial.role() == State.NATURAL).findFirst();
    natural.ifPresent(
        trial ->
            out.attempt(
                () ->
                    new Moduli(sheet, trial.compression().initialVoidRatio(), Severity.INFO, out)
                        .giveFirstLoading(trial.path())));
    read.forEach(trial -> out.attempt(() -> SuffusionChecks.checkSteps(sheet, trial, out)));

    List<Value> heights =
        read.stream().map(trial -> OverburdenHeight.of(trial, natural, out)).toList();
    List<Trial> trials =
        IntStream.range(0, read.size()).mapToObj(i -> read.get(i).over(heights.get(i))).toList();
    if (trials.isEmpty()) {
      return;
    }
    out.result(SuffusionResults.HEIGHT, heights.getFirst());
    out.attempt(() -> out.add(SuffusionJournal.readings(sheet, trials)));
    out.add(SuffusionPlots.strains(trials));
    List<Course> courses = trials.stream().map(trial -> Course.of(trial, out)).toList();
    courses.forEach(course -> out.attempt(() -> checkLeaching(sheet, course, out)));
    if (three) {
      out.attempt(() -> SuffusionChecks.checkAlike(trials, out));
      new SchemeResults(sheet, out).giveThreeCurves(courses);
    } else {
      new SchemeResults(sheet, out).giveOneCurve(courses.getFirst());
    }
  }

  /** Where no row names a state, the specimens are natural, soaked and leached in their order. */
  private static List<Trial> read(Sheet sheet, boolean three, OutcomeBuilder out) {
    sheet.requireRows(SuffusionInputs.READINGS);
    SequencedMap<String, List<Row>> groups =
        sheet.groups(SuffusionInputs.READINGS, SpecimenFields.SPECIMEN);
    int most = three ? State.values().length : 1;
    if (groups.size() > most) {
      throw new Refusal(
          "5.5.4.1",
          TERMS.text("too-many", Text.of(groups.size()), Text.of(most)),
          Address.of(SuffusionInputs.SCHEME));
    }
    Specimen.warnOfStrangers(sheet, SuffusionInputs.SPECIMENS, groups.keySet(), out);
    List<String> labels = List.copyOf(groups.keySet());
    return labels.stream()
        .flatMap(
            label ->
                out
                    .attemptTo(
                        () ->
                            Trial.read(
                                sheet,
                                label,
                                groups.get(label),
                                State.values()[labels.indexOf(label)],
                                out))
                    .stream())
        .toList();
  }

  private static void checkLeaching(Sheet sheet, Course course, OutcomeBuilder out) {
    LeachingChecks checks = new LeachingChecks(sheet, course.trial(), out);
    checks.checkGaugeTimes();
    course.leaching().ifPresent(checks::check);
  }
}
