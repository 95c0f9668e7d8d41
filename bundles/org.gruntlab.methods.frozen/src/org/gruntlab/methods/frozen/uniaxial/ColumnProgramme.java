package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.frozen.common.DesignResistance;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.creep.Schedule;
import org.gruntlab.methods.soil.common.Programme;

/**
 * The loads that 6.3.5 prescribes. The divisors of (6.10) and (6.11) are lost, so the step is asked
 * for.
 */
final class ColumnProgramme {
  private static final Terms TERMS = ColumnInputs.TERMS;

  static final Output.Numeric FIRST_LOAD = TERMS.output("F_1", "F_1", KN, Rounding.decimals(3));

  private static final int STAGES_OFFERED = 6;

  private ColumnProgramme() {}

  static Optional<Value> firstLoad(Sheet sheet) {
    return sheet
        .find(ColumnInputs.STRESS_STEP)
        .flatMap(
            step ->
                sheet
                    .find(SpecimenFields.DIAMETER)
                    .map(diameter -> Sections.load(step.as("σ", MPA), diameter)));
  }

  static Optional<DerivedTable> table(Sheet sheet, Optional<Value> instant) {
    Programme programme =
        new Programme()
            .add(FrozenFields.PRELOAD.caption(), ColumnChecks.preload(sheet, instant), "6.3.3.3");
    if (!ColumnInputs.STAGED.holdsFor(sheet)) {
      return programme
          .add(
              TERMS.text("programme.pace"),
              Optional.of(TERMS.text("programme.pace.value")),
              "6.3.4.1")
          .build();
    }
    Optional<Value> step = sheet.find(ColumnInputs.STRESS_STEP);
    Optional<Quantity> topUp =
        step.flatMap(
            stress ->
                sheet
                    .find(SpecimenFields.DIAMETER)
                    .map(
                        diameter ->
                            Sections.topUp(
                                stress,
                                diameter,
                                MM.of(Sections.TOP_UP_GROWTH * diameter.in(MM)))));
    return programme
        .add(TERMS.text("programme.resistance"), DesignResistance.of(sheet), "6.3.5.4")
        .add(
            TERMS.text("programme.stresses"),
            Optional.of(
                step.map(first -> multiples(first, MPA))
                    .orElseGet(() -> TERMS.text("programme.no-step", ColumnInputs.STRESS_STEP))),
            "6.3.5.3")
        .add(
            TERMS.text("programme.loads"),
            firstLoad(sheet).map(first -> multiples(first, KN)),
            "6.3.5.2")
        .add(TERMS.text("programme.top-ups"), topUp.map(first -> multiples(first, KN)), "6.3.5.5")
        .add(Schedule.CAPTION, Schedule.WORDS, "6.1.4.3")
        .build();
  }

  private static Text multiples(Measured first, Unit unit) {
    return Text.join(
            "; ",
            IntStream.rangeClosed(1, STAGES_OFFERED)
                .mapToObj(n -> Rounding.decimals(3).text(n * first.in(unit)))
                .toList())
        .plus("… ", unit);
  }
}
