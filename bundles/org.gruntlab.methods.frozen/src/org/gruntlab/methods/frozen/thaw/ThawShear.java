package org.gruntlab.methods.frozen.thaw;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.frozen.common.Cold;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.frozen.common.FrozenColumns;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.shear.Box;
import org.gruntlab.methods.soil.shear.Envelope;
import org.gruntlab.methods.soil.shear.QuickShear;
import org.gruntlab.methods.soil.shear.ShearInputs;
import org.gruntlab.methods.soil.shear.ShearRules;

/** Friction angle and cohesion of the layer that has just thawed on top of frozen soil (6.5). */
public final class ThawShear implements Method {
  private static final Terms TERMS = ThawInputs.TERMS;
  private static final QuickShear SHEAR =
      new QuickShear(
          ThawInputs.PLANE_AND_STRESSES,
          ThawInputs.PACE,
          ThawInputs.END,
          ThawInputs.FINAL_WATER_CONTENT);

  private static final Declaration DECLARATION =
      TERMS
          .method("thaw-shear", 1, Standard.gost12248("6.5"))
          .section(QuickShear.TEST)
          .section(QuickShear.BOX)
          .section(
              "thawing",
              ThawInputs.CAP_TEMPERATURE,
              ThawInputs.PLANE_HEIGHT,
              ThawInputs.FRONT_DEPTH,
              ThawInputs.STORAGE_TIME,
              ThawInputs.LOADING_STEPS,
              ThawInputs.TIME_SINCE_LOADING)
          .section(FrozenFields.SECTION)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(
              ThawInputs.READINGS,
              ThawInputs.SPECIMENS,
              QuickShear.SETTLING,
              Calibration.FRICTION.table(),
              Calibration.DYNAMOMETER.table())
          .results(Envelope.PEAK.angle(), Envelope.PEAK.tangent(), Envelope.PEAK.cohesion())
          .rules(
              List.of(
                  FrozenChecks.DESCRIPTION,
                  Cold.RULE,
                  ShearRules.STRENGTH,
                  ShearRules.LINE,
                  ThawInputs.SCOPE,
                  ThawInputs.PLANE_AND_STRESSES,
                  ThawInputs.SIZE,
                  ThawInputs.DESCRIPTION,
                  ThawInputs.STORAGE,
                  ThawInputs.CAP,
                  ThawInputs.PRESSURE,
                  ThawInputs.FRONT,
                  ThawInputs.PACE,
                  ThawInputs.END,
                  ThawInputs.FINAL_WATER_CONTENT))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.attempt(() -> programme(sheet).ifPresent(out::add));
    Box box = Box.read(sheet, out);
    out.attempt(() -> ThawChecks.checkSetting(sheet, box, out));
    if (!Cold.isFrozen(sheet, List.of(), out)) {
      return;
    }
    List<Envelope.Failure> failures =
        SHEAR.compute(
            sheet,
            box,
            FrozenColumns.OF_SHEAR,
            (line, reading) -> FrozenColumns.fillShear(line, sheet, reading.row(), reading.rate()),
            out);
    ThawChecks.checkPressures(sheet, failures, out);
  }

  private static Optional<DerivedTable> programme(Sheet sheet) {
    return new Programme()
        .add(
            TERMS.text("programme.pressures"),
            ThawPressures.of(sheet).map(Programme::pressures),
            "6.5.4.1")
        .add(ShearInputs.GAP.caption(), Optional.of(ThawChecks.GAP), "6.5.4.2")
        .add(
            TERMS.text("programme.pace"),
            Optional.of(TERMS.text("programme.pace.value")),
            "6.5.4.3")
        .build();
  }
}
