package org.gruntlab.methods.frozen.thaw;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.common.Scope;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.shear.Box;
import org.gruntlab.methods.soil.shear.Envelope;
import org.gruntlab.methods.soil.shear.ShearInputs;

/** The rules of 6.5 that a quick shear of unfrozen soil does not have. */
final class ThawChecks {
  private static final Terms TERMS = ThawInputs.TERMS;
  private static final Scope SCOPE = new Scope(SandGrade.FINE, true, true);

  static final Quantity GAP = MM.of(2);

  private ThawChecks() {}

  /**
   * The sheet's temperature is that of the frozen part; the rows' may be those of the thawed zone.
   */
  static void checkSetting(Sheet sheet, Box box, OutcomeBuilder out) {
    FrozenChecks checks = new FrozenChecks(sheet, out);
    checks.general(List.of());
    SCOPE.check(ThawInputs.SCOPE, sheet, out);
    checks.recorded(ThawInputs.DESCRIPTION, FrozenFields.TEXTURE, FrozenFields.ICE_CONTENT);
    box.length()
        .ifPresent(
            d ->
                out.rule(ThawInputs.SIZE)
                    .atLeast(SpecimenFields.DIAMETER.caption(), d, MM.of(70), box.place()));
    out.rule(ThawInputs.PRESSURE).atMost(sheet, ThawInputs.LOADING_STEPS, ONE.of(1));
    sheet
        .find(ShearInputs.GAP)
        .ifPresent(
            gap ->
                out.check(
                    ThawInputs.FRONT,
                    gap.within(GAP, GAP),
                    Address.of(ShearInputs.GAP),
                    () -> TERMS.text("wrong-gap", gap, GAP)));
    Stream.<Cells>concat(Stream.of(sheet), sheet.rows(ThawInputs.SPECIMENS).stream())
        .forEach(
            cells -> {
              checks.proportions(ThawInputs.SIZE, box.length(), cells, 0.7, 1);
              checkThawing(cells, out);
            });
  }

  static void checkPressures(Sheet sheet, List<Envelope.Failure> failures, OutcomeBuilder out) {
    ThawPressures.of(sheet)
        .ifPresent(
            pressures ->
                failures.forEach(
                    failure ->
                        out.check(
                            ThawInputs.PRESSURE,
                            pressures.stream()
                                .anyMatch(
                                    due -> FrozenChecks.matches(failure.normal(), MPA.of(due))),
                            failure.place(),
                            () ->
                                TERMS.text(
                                    "other-pressure",
                                    failure.normal().quantity().to(MPA),
                                    Programme.pressures(pressures)))));
  }

  private static void checkThawing(Cells cells, OutcomeBuilder out) {
    out.rule(ThawInputs.PLANE_AND_STRESSES)
        .within(cells, ThawInputs.PLANE_HEIGHT, MM.of(2), MM.of(4));
    out.rule(ThawInputs.STORAGE).atMost(cells, ThawInputs.STORAGE_TIME, DAY.of(5));
    out.rule(ThawInputs.CAP).atMost(cells, ThawInputs.CAP_TEMPERATURE, CELSIUS.of(50));
    out.rule(ThawInputs.FRONT).within(cells, ThawInputs.FRONT_DEPTH, MM.of(1), MM.of(3));
    cells
        .find(ThawInputs.TIME_SINCE_LOADING)
        .filter(time -> !time.atMost(MINUTE.of(2)))
        .ifPresent(
            time ->
                out.add(
                    Finding.info(ThawInputs.PACE.clause(), TERMS.text("long-since-loading", time))
                        .at(cells.address(ThawInputs.TIME_SINCE_LOADING))));
  }
}
