package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.common.Scope;
import org.gruntlab.methods.soil.common.Specimen;

/** The rules of 6.3 on the specimen, the press and the quick test. */
final class ColumnChecks {
  private static final Terms TERMS = ColumnInputs.TERMS;
  private static final Scope SCOPE = new Scope(SandGrade.COARSE, false, false);

  private ColumnChecks() {}

  static void checkSetting(
      Sheet sheet, List<Row> rows, Optional<Value> instant, OutcomeBuilder out) {
    FrozenChecks checks = new FrozenChecks(sheet, out);
    checks.general(rows);
    SCOPE.check(ColumnRules.SCOPE, sheet, out);
    if (ColumnInputs.VISCOUS.holdsFor(sheet)) {
      checks.lenses(ColumnRules.ICE, MM.of(10));
    } else {
      checks.iceLimit(ColumnRules.ICE);
    }
    checkSize(new Specimen("", sheet, Optional.empty()), out);
    out.rule(ColumnRules.PRESS)
        .atLeast(sheet, ColumnInputs.PRESS_FORCE, KN.of(15))
        .atLeast(sheet, ColumnInputs.PRESS_STRAIN, ColumnRules.FAILURE_STRAIN);
    checks.preload(ColumnRules.PRELOAD, preload(sheet, instant));
    instant.ifPresent(
        strength ->
            out.rule(ColumnRules.PRELOAD)
                .atMost(sheet, FrozenFields.PRELOAD, MPA.of(strength.in(MPA) / 2)));
    out.rule(ColumnRules.QUICK_PACE)
        .atLeast(sheet, ColumnInputs.RATE, ColumnInputs.RATE.unit().of(1))
        .atMost(sheet, ColumnInputs.STEP_TIME, SECOND.of(5));
  }

  /** The overburden, but no more than half the instantaneous strength. */
  static Optional<Quantity> preload(Sheet sheet, Optional<Value> instant) {
    return sheet
        .find(FrozenFields.OVERBURDEN)
        .map(
            overburden ->
                MPA.of(
                    Math.min(
                        overburden.in(MPA),
                        instant.map(strength -> strength.in(MPA) / 2).orElse(Double.MAX_VALUE))));
  }

  static void checkQuick(Crushing crushing, OutcomeBuilder out) {
    Row row = crushing.row();
    checkSize(crushing.specimen(), out);
    if (row.get(ColumnInputs.FRACTURE) == ColumnInputs.Fracture.BRITTLE) {
      out.check(ColumnRules.QUICK_END, true, row.address(), () -> Text.EMPTY);
    } else {
      crushing
          .strain()
          .ifPresent(
              strain ->
                  out.rule(ColumnRules.QUICK_END)
                      .atLeast(
                          crushing.specimen().about(TERMS.text("subject.final-strain")),
                          strain,
                          ColumnRules.FAILURE_STRAIN,
                          row.address(ColumnInputs.FINAL_HEIGHT)));
    }
  }

  private static void checkSize(Specimen specimen, OutcomeBuilder out) {
    Sheet sheet = specimen.sheet();
    out.rule(ColumnRules.SIZE)
        .atLeast(
            specimen.holding(SpecimenFields.DIAMETER),
            SpecimenFields.DIAMETER,
            MM.of(sheet.is(ColumnInputs.SMALL_JUSTIFIED, YesNo.YES) ? 45 : 70));
    new FrozenChecks(sheet, out)
        .proportions(
            ColumnRules.SIZE,
            specimen.find(SpecimenFields.DIAMETER),
            specimen.holding(SpecimenFields.HEIGHT),
            2,
            2.3);
  }
}
