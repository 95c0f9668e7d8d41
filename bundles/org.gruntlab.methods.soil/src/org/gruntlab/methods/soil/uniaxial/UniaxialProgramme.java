package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.Programme;

/** The sizes, rates and loads that 5.2 prescribes for the sheet's soil. */
final class UniaxialProgramme {
  private static final Terms TERMS = UniaxialInputs.TERMS;

  private UniaxialProgramme() {}

  static Optional<DerivedTable> table(Sheet sheet) {
    Programme programme = new Programme();
    if (UniaxialInputs.ROCK.holdsFor(sheet)) {
      addRock(programme, sheet);
    } else if (UniaxialRules.isClayey(sheet)) {
      Optional<Value> height = sheet.find(SpecimenFields.HEIGHT);
      programme
          .add(
              TERMS.text("programme.size"),
              Optional.of(TERMS.text("programme.size.clay")),
              "5.2.1.4")
          .add(
              UniaxialInputs.DURATION.caption(),
              Optional.of(Text.of("2–15").plus(" ", MINUTE)),
              "5.2.4.1")
          .add(
              TERMS.text("programme.speed"),
              height.map(h -> shares(h, 0.005, 0.02, MM).plus(" ", MM_PER_MIN)),
              "5.2.4.1")
          .add(
              TERMS.text("programme.end"),
              height.map(h -> MM.of(h.in(MM) * sheet.get(UniaxialInputs.STRAIN_LIMIT).in(ONE))),
              "5.2.4.3");
    }
    return programme
        .add(UniaxialInputs.RESOLUTION.caption(), UniaxialRules.resolution(sheet), "5.2.4.2")
        .build();
  }

  private static void addRock(Programme programme, Sheet sheet) {
    Optional<Value> strength = sheet.find(UniaxialInputs.EXPECTED_STRENGTH);
    boolean fissured = sheet.is(UniaxialInputs.FISSURED, YesNo.YES);
    programme
        .add(
            TERMS.text("programme.size"),
            Optional.of(TERMS.text("programme.size.rock", Text.of(fissured ? 60 : 40))),
            "5.2.1.4")
        .add(TERMS.text("subject.rate"), Optional.of(TERMS.text("programme.rate")), "5.2.4.1")
        .add(
            TERMS.text("programme.step"),
            strength.map(expected -> MPA.of(expected.in(MPA) / 10)),
            "5.2.4.1")
        .add(
            TERMS.text("programme.modulus-load"),
            strength.map(expected -> shares(expected, 0.5, 0.6, MPA).plus(" ", MPA)),
            "5.2.4.4");
  }

  private static Text shares(Value whole, double least, double most, Unit unit) {
    return Rounding.upTo(3)
        .text(least * whole.in(unit))
        .plus("–", Rounding.upTo(3).text(most * whole.in(unit)));
  }
}
