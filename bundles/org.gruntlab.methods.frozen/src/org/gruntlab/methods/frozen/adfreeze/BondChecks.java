package org.gruntlab.methods.frozen.adfreeze;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Origin;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.specimen.Structure;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.common.Scope;
import org.gruntlab.methods.frozen.creep.Creep;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Schedule;
import org.gruntlab.methods.soil.shear.Box;
import org.gruntlab.methods.soil.shear.ShearInputs;

/** The rules of 6.2. */
final class BondChecks {
  private static final Terms TERMS = BondInputs.TERMS;
  private static final Scope SCOPE = new Scope(SandGrade.GRAVELLY, false, false);

  /** Rings and discs of one nominal size differ by this share. */
  private static final double SAME_SIZE = 0.01;

  private final Sheet sheet;
  private final Box box;
  private final OutcomeBuilder out;
  private final FrozenChecks checks;

  BondChecks(Sheet sheet, Box box, OutcomeBuilder out) {
    this.sheet = sheet;
    this.box = box;
    this.out = out;
    checks = new FrozenChecks(sheet, out);
  }

  /** Those that need no stages. */
  void checkSetting() {
    checks.general(sheet.rows(BondInputs.READINGS));
    SCOPE.check(BondRules.SCOPE, sheet, out);
    box.length().ifPresent(this::checkSize);
    if (!sheet.rows(BondInputs.READINGS).isEmpty()) {
      out.rule(BondRules.CAPACITY).atLeast(sheet, BondInputs.CAPACITY, MPA.of(0.7));
    }
    if (sheet.has(BondInputs.FAILURE_FORCE)) {
      out.rule(BondRules.CAPACITY).atLeast(sheet, BondInputs.CAPACITY, MPA.of(1.5));
    }
    out.rule(BondRules.GAP).within(sheet, ShearInputs.GAP, MM.of(1), MM.of(2));
    out.rule(BondRules.QUICK).within(sheet, BondInputs.FAILURE_TIME, SECOND.of(20), SECOND.of(40));
    out.rule(BondRules.PREPARATION)
        .atMost(sheet, BondInputs.ICE_LAYER, MM.of(5))
        .atMost(sheet, BondInputs.WATER_LAYER, MM.of(3));
    if (sheet.has(BondInputs.ROUGHNESS)
        || sheet.has(BondInputs.FREEZING) && sheet.has(BondInputs.MATERIAL)) {
      out.check(
          BondRules.PREPARATION,
          sheet.has(BondInputs.ROUGHNESS),
          Address.of(BondInputs.ROUGHNESS),
          () -> TERMS.text("no-roughness"));
    }
  }

  void check(Bond bond) {
    checkPressure(bond);
    for (LoadStage stage : bond.staged().stages()) {
      Schedule.check(BondRules.SCHEDULE, bond.specimen().about(stage.text()), stage.course(), out);
      if (stage.isCurve()) {
        out.check(
            BondRules.HOLD,
            stage.found() != Creep.UNFINISHED,
            stage.place(),
            () -> bond.about("unfinished", stage));
      }
      ShearCreep.slopes(stage)
          .filter(slopes -> slopes.contradict(stage.kind()))
          .ifPresent(
              slopes ->
                  out.add(
                      Finding.warning(
                              "6.2.5.3",
                              bond.about(
                                  "slopes-contradict",
                                  stage,
                                  stage.kind(),
                                  Rounding.decimals(2).text(slopes.early()),
                                  Rounding.decimals(2).text(slopes.late())))
                          .at(stage.place())));
    }
    checkEnd(bond);
    // With no value anywhere, the water content may be on record elsewhere.
    if (sheet.has(SpecimenFields.FINAL_WATER_CONTENT)
        || sheet.has(BondInputs.SPECIMENS, SpecimenFields.FINAL_WATER_CONTENT)) {
      out.check(
          BondRules.FINAL_WATER_CONTENT,
          bond.specimen().find(SpecimenFields.FINAL_WATER_CONTENT).isPresent(),
          Address.of(BondInputs.SPECIMENS),
          () -> bond.about("no-water-content"));
    }
  }

  private void checkSize(Value diameter) {
    out.rule(BondRules.SIZE)
        .atLeast(SpecimenFields.DIAMETER.caption(), diameter, MM.of(70), box.place());
    Stream.<Cells>concat(Stream.of(sheet), sheet.rows(BondInputs.SPECIMENS).stream())
        .forEach(cells -> checks.proportions(BondRules.SIZE, box.length(), cells, 1.0 / 3, 0.5));
    sheet
        .find(BondInputs.MATERIAL_DIAMETER)
        .ifPresent(
            own ->
                out.check(
                    BondRules.MATERIAL_SIZE,
                    Limits.near(own.in(MM), diameter.in(MM), SAME_SIZE),
                    Address.of(BondInputs.MATERIAL_DIAMETER),
                    () -> TERMS.text("other-diameter", own, diameter)));
    if (!sheet.is(SpecimenFields.STRUCTURE, Structure.REMOULDED)) {
      out.rule(BondRules.PREPARATION)
          .atLeast(
              sheet, FrozenFields.REST_TIME, FrozenChecks.rest(diameter, HOUR.of(12), HOUR.of(24)));
    }
  }

  /** Another pressure than 0.1 MPa may be the programme's, which the sheet need not state. */
  private void checkPressure(Bond bond) {
    Quantity usual = BondInputs.NORMAL_STRESS.fallback().orElseThrow();
    if (!(bond.normal().origin() instanceof Origin.Default)) {
      bond.specimen()
          .find(BondInputs.PROGRAMME_PRESSURE)
          .map(Value::quantity)
          .or(
              () ->
                  Optional.of(usual)
                      .filter(pressure -> FrozenChecks.matches(bond.normal(), pressure)))
          .ifPresent(
              due ->
                  checks.pressure(
                      BondRules.PRESSURE,
                      bond.specimen().about(BondInputs.NORMAL_STRESS.caption()),
                      bond.normal(),
                      due,
                      bond.specimen().address(BondInputs.NORMAL_STRESS)));
    }
  }

  private void checkEnd(Bond bond) {
    List<LoadStage> stages = bond.staged().stages();
    long steady = stages.stream().filter(stage -> stage.kind() == Creep.STEADY).count();
    Optional<LoadStage> creeping =
        stages.stream().filter(stage -> stage.kind().isNonDecaying()).findFirst();
    out.check(
        BondRules.END,
        steady >= 2,
        stages.getLast().place(),
        () ->
            creeping.isPresent()
                ? bond.about("few-steady", Text.of(steady))
                : bond.about("never-creeps"));
    creeping.ifPresent(
        first ->
            bond.strongestStable()
                .map(Bond.Step::stage)
                .filter(stable -> stages.indexOf(stable) > stages.indexOf(first))
                .ifPresent(
                    stable ->
                        out.add(
                            Finding.warning(
                                    "6.2.5.3", bond.about("stable-after-creep", stable, first))
                                .at(stable.place()))));
  }
}
