package org.gruntlab.methods.frozen.uniaxial;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.frozen.common.Cold;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.common.Means;
import org.gruntlab.methods.frozen.creep.CreepFields;

/** Strength, creep and viscosity of frozen soil in uniaxial compression (6.3, appendix Ф). */
public final class FrozenUniaxial implements Method {
  private static final Declaration DECLARATION =
      ColumnInputs.TERMS
          .method("frozen-uniaxial", 1, Standard.gost12248("6.3"))
          .section(
              "test",
              ColumnInputs.MODE,
              SpecimenFields.DIAMETER,
              SpecimenFields.HEIGHT,
              ColumnInputs.INSTANT,
              ColumnInputs.STRESS_STEP,
              CreepFields.DIRECTION.when(ColumnInputs.STAGED),
              ColumnInputs.SPAN)
          .section(
              "processing",
              ColumnInputs.SERVICE_LIFE,
              ColumnInputs.FIT_FROM,
              ColumnInputs.FIT_TO,
              ColumnInputs.VISCOSITY_FACTOR,
              ColumnInputs.LINEAR_TO)
          .section(
              "procedure",
              ColumnInputs.SMALL_JUSTIFIED,
              ColumnInputs.PRESS_FORCE,
              ColumnInputs.PRESS_STRAIN,
              FrozenFields.OVERBURDEN,
              FrozenFields.PRELOAD,
              FrozenFields.PRELOAD_TIME,
              ColumnInputs.RATE,
              ColumnInputs.STEP_TIME,
              ColumnInputs.LOADING_TIME,
              ColumnInputs.LONG_JUSTIFIED)
          .section(FrozenFields.SECTION)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(ColumnInputs.READINGS, ColumnInputs.STAGES, ColumnInputs.QUICK)
          .results(
              Crushing.STRENGTH,
              LongTermStrength.STRENGTH,
              CreepLaw.ALPHA,
              CreepLaw.LINEAR_AT_HOUR,
              CreepLaw.LINEAR,
              CreepLaw.POWER_AT_HOUR,
              CreepLaw.EXPONENT,
              CreepLaw.POWER,
              Expansion.RATIO,
              Viscosity.COEFFICIENT,
              Viscosity.THRESHOLD,
              Viscosity.LINEAR_LIMIT,
              ColumnProgramme.FIRST_LOAD)
          .rules(ColumnRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    List<Row> rows =
        Stream.concat(
                sheet.rows(ColumnInputs.READINGS).stream(), sheet.rows(ColumnInputs.QUICK).stream())
            .toList();
    boolean frozen = Cold.isFrozen(sheet, rows, out);
    Optional<Value> instant =
        out.attemptTo(() -> quick(sheet, frozen, out)).flatMap(found -> found);
    out.attempt(() -> ColumnProgramme.table(sheet, instant).ifPresent(out::add));
    out.attempt(() -> ColumnChecks.checkSetting(sheet, rows, instant, out));
    boolean onlyQuick =
        sheet
            .find(ColumnInputs.MODE)
            .map(ColumnInputs.Mode.QUICK::equals)
            .orElse(sheet.rows(ColumnInputs.READINGS).isEmpty() && !rows.isEmpty());
    if (onlyQuick) {
      sheet.requireRows(ColumnInputs.QUICK);
    } else {
      staged(sheet, frozen, out);
    }
  }

  /** The mean of the quick specimens, or else the strength that the sheet states. */
  private static Optional<Value> quick(Sheet sheet, boolean frozen, OutcomeBuilder out) {
    List<Crushing> crushings = Crushing.readAll(sheet);
    Function<Crushing, Optional<Value>> strength =
        crushing -> frozen ? out.attemptTo(crushing::strength) : Optional.empty();
    crushings.forEach(crushing -> out.attempt(() -> ColumnChecks.checkQuick(crushing, out)));
    out.attempt(() -> out.add(ColumnJournal.quick(sheet, crushings, strength)));
    Optional<Value> instant =
        crushings.isEmpty()
            ? sheet.find(ColumnInputs.INSTANT).filter(given -> frozen)
            : Means.of(
                "6.3.7.2",
                crushings.stream().flatMap(crushing -> strength.apply(crushing).stream()).toList());
    instant.ifPresent(value -> out.result(Crushing.STRENGTH, value));
    return instant;
  }

  private static void staged(Sheet sheet, boolean frozen, OutcomeBuilder out) {
    if (frozen) {
      out.attempt(
          () ->
              ColumnProgramme.firstLoad(sheet)
                  .ifPresent(load -> out.result(ColumnProgramme.FIRST_LOAD, load)));
    }
    Column column = new Column(sheet, out);
    out.attempt(() -> out.add(ColumnJournal.readings(sheet, column)));
    out.attempt(new StageChecks(sheet, column, out)::check);
    Optional<List<Flow>> flows = out.attemptTo(() -> Flow.all(column, out));
    out.attempt(() -> out.add(ColumnJournal.stages(sheet, column, flows.orElse(List.of()))));
    out.add(ColumnPlots.creep(column, flows.orElse(List.of())));
    if (frozen && ColumnInputs.VISCOUS.holdsFor(sheet)) {
      flows.ifPresent(steady -> viscosity(sheet, steady, out));
    } else if (frozen) {
      creep(sheet, column, out);
    }
  }

  private static void creep(Sheet sheet, Column column, OutcomeBuilder out) {
    out.attempt(() -> out.result(LongTermStrength.STRENGTH, LongTermStrength.of(column, out)));
    out.attempt(
        () -> {
          CreepLaw law = CreepLaw.of(CreepFamily.of(sheet, column, out));
          out.attempt(() -> law.report(sheet, out));
          LawPlots.of(law).forEach(out::add);
          out.add(CreepTable.strains(column, law));
        });
    out.attempt(
        () ->
            Expansion.of(column, out)
                .ifPresent(
                    expansion -> {
                      out.result(Expansion.RATIO, expansion.ratio());
                      out.add(LawPlots.expansion(expansion));
                    }));
    out.add(CreepTable.ending(out.build()));
  }

  private static void viscosity(Sheet sheet, List<Flow> flows, OutcomeBuilder out) {
    Optional<Viscosity> viscosity = out.attemptTo(() -> Viscosity.of(sheet, flows, out));
    if (!flows.isEmpty()) {
      out.add(ColumnPlots.rheology(flows, viscosity));
    }
    viscosity.ifPresent(found -> found.report(sheet, out));
  }
}
