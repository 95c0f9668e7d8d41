package org.gruntlab.methods.mine.rock;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.NEWTON;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.RockMass;

/** The strength of a specimen, and how it fails under a uniaxial load, (9) to (14). */
final class IntactRock {
  private static final Terms TERMS = RockStrength.TERMS;

  static final NumberField COHESION = TERMS.number("K", "K", MPA).positive();
  static final NumberField DIAMETER = TERMS.number("diameter", "d", MM).positive();
  private static final TextField LABEL = TERMS.words("specimen");
  private static final NumberField HEIGHT = TERMS.number("height", "h", MM).positive();
  private static final NumberField FORCE = TERMS.number("failure_force", "F", KN).positive();
  static final Table SPECIMENS = TERMS.table("specimens", LABEL, DIAMETER, HEIGHT, FORCE);

  private static final Output.Verbal LABEL_COLUMN = TERMS.verbal("specimen");
  private static final Output.Numeric SLENDERNESS =
      TERMS.output("slenderness", "h/d", ONE, Rounding.decimals(2));
  private static final Output.Numeric COMPRESSIVE = Measures.stress(TERMS, "strength", "R_c");
  private static final Output.Numeric COMPRESSIVE_RESULT = Measures.stress(TERMS, "R_c", "R_c");
  private static final Envelope.Results ENVELOPE = Envelope.Results.of("", "");
  private static final Output.Numeric PLANE_RESULT = Measures.angle(TERMS, "alpha", "α");
  private static final Output.Numeric PRISM_RESULT =
      TERMS.output("prism_height", "h_min", MM, Rounding.up(0.1));
  static final List<Output> RESULTS =
      List.of(
          COMPRESSIVE_RESULT,
          ENVELOPE.parameter(),
          ENVELOPE.cohesion(),
          ENVELOPE.friction(),
          PLANE_RESULT,
          PRISM_RESULT);

  private static final Formula CORRECTED =
      new Formula("(14)", Basis.RESTORED, "R_c", "8/(7 + 2·d/h)·4·F/(π·d²)");
  private static final Formula SLENDER = new Formula("(13)", Basis.READ, "R_c", "4·F/(π·d²)");
  private static final Formula MEAN = new Formula("(14)", Basis.RULING, "R_c", "ΣR_i/n");
  private static final Formula FROM_COHESION =
      new Formula("(51)", Basis.RESTORED, "R_c", "K·(2·R_p + K)/R_p");
  private static final Formula PLANE =
      new Formula("(12)", Basis.RESTORED, "α", "arccos √(R_p/(2·R_p + K))");
  private static final Formula PRISM = new Formula("(13)", Basis.READ, "h_min", "d/tg(90° − α)");

  private static final double SQUATTEST = 0.8;
  private static final double LAST_CORRECTED = 2.2;
  private static final double SLENDEREST = 2.5;

  private IntactRock() {}

  static boolean isGiven(Sheet sheet) {
    return Entries.any(sheet, RockMass.COMPRESSIVE, RockMass.TENSILE, COHESION)
        || !sheet.rows(SPECIMENS).isEmpty();
  }

  /** As entered or linked; or else from the crushed specimens; or else from the cohesion. */
  static Value compressive(Sheet sheet, OutcomeBuilder out) {
    if (sheet.rows(SPECIMENS).isEmpty()) {
      return Entries.prefer(sheet, out, RockMass.COMPRESSIVE, COHESION)
          .or(() -> sheet.find(COHESION).map(k -> fromCohesion(k, sheet.get(RockMass.TENSILE))))
          .orElseThrow(() -> sheet.missing(RockMass.COMPRESSIVE));
    }
    Entries.displace(sheet, out, FORCE, COHESION);
    return Entries.override(sheet, out, "(14)", RockMass.COMPRESSIVE)
        .orElseGet(() -> mean(sheet, out));
  }

  static Envelope report(Sheet sheet, Value compressive, OutcomeBuilder out) {
    out.result(COMPRESSIVE_RESULT, compressive);
    Value tensile = sheet.get(RockMass.TENSILE);
    Envelope envelope = Envelope.of(compressive, tensile, "");
    envelope.report(ENVELOPE, out);
    double rp = tensile.in(MPA);
    double radians = Math.acos(Math.sqrt(rp / (2 * rp + envelope.cohesion().in(MPA))));
    Value plane = PLANE.gives(Math.toDegrees(radians), DEG, tensile, envelope.cohesion());
    out.result(PLANE_RESULT, plane);
    sheet
        .find(DIAMETER)
        .ifPresent(
            d -> out.result(PRISM_RESULT, PRISM.gives(d.in(MM) * Math.tan(radians), MM, d, plane)));
    return envelope;
  }

  private static Value fromCohesion(Value cohesion, Value tensile) {
    double k = cohesion.in(MPA);
    return FROM_COHESION.gives(
        k * (2 * tensile.in(MPA) + k) / tensile.in(MPA), MPA, cohesion, tensile);
  }

  private static Value mean(Sheet sheet, OutcomeBuilder out) {
    DerivedTable.Builder table = TERMS.derived("specimens", LABEL_COLUMN, SLENDERNESS, COMPRESSIVE);
    List<Value> strengths = new ArrayList<>();
    for (Row row : sheet.rows(SPECIMENS)) {
      Value diameter =
          row.find(DIAMETER)
              .or(() -> sheet.find(DIAMETER))
              .orElseThrow(() -> row.missing(DIAMETER));
      Quantity slenderness = ONE.of(row.get(HEIGHT).in(MM) / diameter.in(MM));
      Value strength = crushed(row, diameter, slenderness);
      strengths.add(strength.as("R_" + (strengths.size() + 1), MPA));
      table
          .line(row)
          .set(LABEL_COLUMN, row.find(LABEL))
          .set(SLENDERNESS, slenderness)
          .set(COMPRESSIVE, strength);
    }
    out.add(table.build());
    return MEAN.gives(
        strengths.stream().mapToDouble(r -> r.in(MPA)).average().orElseThrow(), MPA, strengths);
  }

  private static Value crushed(Row row, Value diameter, Quantity slenderness) {
    if (!slenderness.within(ONE.of(SQUATTEST), ONE.of(SLENDEREST))) {
      throw new Refusal(
          "(14)",
          TERMS.text("odd-slenderness", slenderness, ONE.of(SQUATTEST), ONE.of(SLENDEREST)),
          row.address(HEIGHT));
    }
    Value force = row.get(FORCE);
    double stress = 4 * force.in(NEWTON) / (Math.PI * Math.pow(diameter.in(MM), 2));
    return slenderness.atMost(ONE.of(LAST_CORRECTED))
        ? CORRECTED.gives(
            8 / (7 + 2 / slenderness.amount()) * stress, MPA, diameter, row.get(HEIGHT), force)
        : SLENDER.gives(stress, MPA, force, diameter);
  }
}
