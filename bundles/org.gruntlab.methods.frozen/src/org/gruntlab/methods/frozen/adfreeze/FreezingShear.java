package org.gruntlab.methods.frozen.adfreeze;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.frozen.common.Cold;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.creep.CreepFields;
import org.gruntlab.methods.soil.shear.Box;
import org.gruntlab.methods.soil.shear.Envelope;
import org.gruntlab.methods.soil.shear.ShearInputs;

/**
 * The resistance of frozen soil, grout or ice to shear along the surface where it is frozen on
 * (6.2).
 */
public final class FreezingShear implements Method {
  private static final Declaration DECLARATION =
      BondInputs.TERMS
          .method("freezing-shear", 1, Standard.gost12248("6.2"))
          .section(
              "test",
              BondInputs.PAIR,
              BondInputs.MATERIAL,
              BondInputs.SECOND_SOIL,
              BondInputs.NORMAL_STRESS,
              BondInputs.PROGRAMME_PRESSURE,
              CreepFields.DIRECTION)
          .section(
              "box",
              SpecimenFields.DIAMETER,
              ShearInputs.AREA,
              SpecimenFields.HEIGHT,
              BondInputs.MATERIAL_DIAMETER,
              ShearInputs.FRICTION,
              ShearInputs.DISPLACEMENT_CORRECTION,
              ShearInputs.GAP,
              BondInputs.CAPACITY)
          .section(
              "loads",
              BondInputs.FAILURE_FORCE,
              BondInputs.FAILURE_TIME,
              BondInputs.INSTANT,
              BondInputs.FIRST_STRESS,
              BondInputs.FIRST_STAGE_CREPT)
          .section(
              "freezing",
              BondInputs.ROUGHNESS,
              BondInputs.FREEZING,
              BondInputs.ICE_LAYER,
              BondInputs.WATER_LAYER,
              FrozenFields.REST_TIME)
          .section(FrozenFields.SECTION)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(
              BondInputs.READINGS,
              BondInputs.STAGES,
              BondInputs.SPECIMENS,
              Calibration.FRICTION.table())
          .results(
              Resistance.ANY,
              Resistance.ON_MATERIAL,
              Resistance.ON_SOIL,
              Resistance.ICE_ON_SOIL,
              Resistance.NORMAL,
              Envelope.PEAK.angle(),
              Envelope.PEAK.tangent(),
              Envelope.PEAK.cohesion(),
              StageLoads.INSTANT,
              StageLoads.FIRST,
              StageLoads.STEP)
          .rules(BondRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Box box = Box.read(sheet, out);
    Optional<StageLoads> loads =
        out.attemptTo(() -> StageLoads.of(sheet, box)).flatMap(found -> found);
    out.attempt(() -> BondJournal.programme(sheet, loads).ifPresent(out::add));
    BondChecks checks = new BondChecks(sheet, box, out);
    out.attempt(checks::checkSetting);
    boolean frozen = Cold.isFrozen(sheet, sheet.rows(BondInputs.READINGS), out);
    if (frozen) {
      out.attempt(
          () ->
              StageLoads.instant(sheet, box)
                  .ifPresent(instant -> out.result(StageLoads.INSTANT, instant)));
      loads.ifPresent(
          known -> {
            out.result(StageLoads.FIRST, known.first());
            out.result(StageLoads.STEP, known.step());
          });
    }
    if (sheet.has(BondInputs.FAILURE_FORCE) && sheet.rows(BondInputs.READINGS).isEmpty()) {
      return;
    }

    BondReader reader = new BondReader(sheet, box, out);
    List<Bond> bonds = reader.readAll();
    out.attempt(() -> out.add(BondJournal.readings(sheet, box, reader, bonds)));
    out.add(BondJournal.stages(bonds));
    for (Bond bond : bonds) {
      out.attempt(() -> checks.check(bond));
      new BondPlots(bond, bonds.size() == 1).all().forEach(out::add);
    }
    if (frozen) {
      Resistance.report(sheet, bonds, out);
    }
  }
}
