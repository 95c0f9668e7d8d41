package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.unit.Limits;

/** The stresses in a shear box, from a row's forces or as it states them. */
public final class Stresses {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Formula NORMAL = new Formula("(5.4)", Basis.READ, "σ", "10·F/A");
  private static final Formula SHEAR = new Formula("(5.3)", Basis.READ, "τ", "10·Q/A");
  private static final Formula LESS_FRICTION = new Formula("5.1.6.1", Basis.READ, "τ", "τ − τ_f");

  /** A stress written beside its force may be rounded, or have the friction taken off. */
  private static final double STRESS_AGREEMENT = 0.05;

  private final Sheet sheet;
  private final Box box;
  private final OutcomeBuilder out;
  private final Calibration friction;
  private final Calibration dynamometer;

  /**
   * Reads the calibrations.
   *
   * @param frictionClause that demands the calibration of the box's friction
   */
  public Stresses(Sheet sheet, Box box, String frictionClause, OutcomeBuilder out) {
    this.sheet = sheet;
    this.box = box;
    this.out = out;
    friction = Calibration.FRICTION.read(sheet, frictionClause);
    dynamometer = Calibration.DYNAMOMETER.read(sheet, "5.1.2.1");
  }

  public Optional<Value> normal(Row row) {
    return stress(row, row.find(ShearInputs.NORMAL_FORCE), ShearInputs.NORMAL_STRESS, NORMAL);
  }

  public Optional<Value> shear(Row row) {
    Optional<Value> force =
        row.find(ShearInputs.SHEAR_FORCE)
            .or(
                () ->
                    row.find(ShearInputs.DYNAMOMETER).map(reading -> dynamometer.at(reading, out)));
    return stress(row, force, ShearInputs.SHEAR_STRESS, SHEAR);
  }

  /** Until the load overcomes the friction, the soil bears nothing. */
  public Value lessFriction(Value applied, Value normal) {
    return sheet
        .find(ShearInputs.FRICTION)
        .or(() -> friction.isGiven() ? Optional.of(friction.at(normal, out)) : Optional.empty())
        .map(
            loss ->
                LESS_FRICTION.gives(
                    Math.max(0, applied.in(MPA) - loss.in(MPA)), MPA, applied, loss))
        .orElse(applied);
  }

  /** A force is the raw reading, so it wins over a stress in the same row. */
  private Optional<Value> stress(
      Row row, Optional<Value> force, NumberField stressColumn, Formula formula) {
    Optional<Value> stated = row.find(stressColumn);
    if (force.isEmpty() || stated.isPresent() && box.area().isEmpty()) {
      return stated;
    }
    Value area =
        box.area()
            .orElseThrow(() -> new Refusal("5.1.6.1", TERMS.text("box.no-area"), row.address()));
    Value stress = formula.gives(10 * force.get().in(KN) / area.in(CM2), MPA, force.get(), area);
    if (stated.isPresent()
        && !Limits.near(stated.get().in(MPA), stress.in(MPA), STRESS_AGREEMENT)) {
      out.add(
          Finding.warning("", TERMS.text("stress-differs", stressColumn))
              .at(Address.of(ShearInputs.READINGS)));
    }
    return Optional.of(stress);
  }
}
