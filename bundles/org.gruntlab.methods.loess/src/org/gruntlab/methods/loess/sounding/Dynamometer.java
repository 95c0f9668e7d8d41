package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.MM;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.unit.Quantity;

/** Gives the force of a push: as entered, or from the dial by its calibration (appendix 1). */
final class Dynamometer {
  private static final Terms TERMS = SoundingInputs.TERMS;
  private static final String CLAUSE = SoundingRules.DYNAMOMETER.clause();
  private static final Table CURVE = Calibration.DYNAMOMETER.table();

  private final Sheet sheet;
  private final OutcomeBuilder out;

  /** Read at the first dial reading, so that a sheet of forces does not depend on it. */
  private Optional<Scale> scale = Optional.empty();

  private record Scale(Calibration curve, Quantity least, Quantity most) {}

  Dynamometer(Sheet sheet, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
  }

  Value force(Row push) {
    if (Horizon.isFilled(push, SoundingInputs.FORCE)
        || !Horizon.isFilled(push, SoundingInputs.DIAL)) {
      return push.get(SoundingInputs.FORCE);
    }
    Value dial = push.get(SoundingInputs.DIAL);
    Address place = push.address(SoundingInputs.DIAL);
    Scale known = scale.orElseGet(this::readScale);
    scale = Optional.of(known);
    // The dial does not start from zero, so the curve cannot be carried on in proportion.
    if (!dial.within(known.least(), known.most())) {
      throw new Refusal(
          CLAUSE,
          TERMS.text("off-the-curve", SoundingInputs.DIAL, dial, known.least(), known.most()),
          place);
    }
    Value force = known.curve().at(dial, out).as("R", SoundingInputs.KGF);
    if (force.in(SoundingInputs.KGF) <= 0) {
      throw new Refusal(CLAUSE, TERMS.text("no-force", SoundingInputs.DIAL, dial), place);
    }
    return force;
  }

  private Scale readScale() {
    DoubleSummaryStatistics dials =
        sheet.requireRows(CURVE).stream()
            .mapToDouble(row -> row.get(SoundingInputs.DIAL).in(MM))
            .summaryStatistics();
    Scale read =
        new Scale(
            Calibration.DYNAMOMETER.read(sheet, CLAUSE),
            MM.of(dials.getMin()),
            MM.of(dials.getMax()));
    Value zero = sheet.get(SoundingInputs.DIAL_ZERO);
    if (zero.within(read.least(), read.most())) {
      Quantity idle = read.curve().at(zero, out).quantity().to(SoundingInputs.KGF);
      if (!idle.atMost(sheet.get(SoundingInputs.DIVISION))) {
        out.add(
            Finding.warning(
                    CLAUSE, TERMS.text("loaded-at-zero", idle, zero, SoundingInputs.DIAL_ZERO))
                .at(Address.of(CURVE)));
      }
    }
    return read;
  }
}
