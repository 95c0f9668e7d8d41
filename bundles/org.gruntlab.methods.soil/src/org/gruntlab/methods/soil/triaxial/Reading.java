package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import java.util.function.BinaryOperator;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;

/**
 * The state of a specimen at one reading of its shear.
 *
 * @param row for a state between two readings, the later one
 * @param force as measured; nothing where the sheet gives the deviator instead
 */
record Reading(
    Row row,
    Pressures pressures,
    Value deviator,
    Deformation deformation,
    Optional<Value> force,
    Optional<Value> area) {
  private static final Formula TOTAL = new Formula("(5.14)", Basis.READ, "σ_1", "σ_3 + q");
  private static final Formula EFFECTIVE = new Formula("(5.20)", Basis.READ, "σ′_1", "σ_1 − u");

  /** The deviator in MPa. */
  double q() {
    return deviator.in(MPA);
  }

  /** The axial strain as a fraction. */
  double strain() {
    return deformation.axial();
  }

  Value cell() {
    return pressures.cell();
  }

  Value vertical() {
    return TOTAL.gives(cell().in(MPA) + q(), MPA, cell(), deviator);
  }

  Optional<Value> effectiveVertical() {
    Value total = vertical();
    return pressures.pore().map(u -> EFFECTIVE.gives(total.in(MPA) - u.in(MPA), MPA, total, u));
  }

  /** σ′3 in MPa, or σ3 where the pore pressure is unknown. */
  double confining() {
    return cell().in(MPA) - pressures.pore().map(u -> u.in(MPA)).orElse(0.0);
  }

  /** The state at a strain between this reading and the next. */
  Reading towards(Reading next, Value strain) {
    double share = (strain.in(ONE) - strain()) / (next.strain() - strain());
    Value from = deformation.strain().orElseThrow().as("ε_a", ONE);
    Value to = next.deformation.strain().orElseThrow().as("ε_b", ONE);
    BinaryOperator<Value> between =
        (a, b) -> {
          Unit unit = a.quantity().unit();
          return a.quantity().equals(b.quantity())
              ? a
              : new Formula(
                      "5.3.7.3",
                      Basis.RULING,
                      a.symbol(),
                      "x_a + (x_b − x_a)·(ε_1 − ε_a)/(ε_b − ε_a)")
                  .gives(
                      a.in(unit) + share * (b.in(unit) - a.in(unit)),
                      unit,
                      a.as("x_a", unit),
                      b.as("x_b", unit),
                      from,
                      to,
                      strain.as("ε_1", ONE));
        };
    BinaryOperator<Optional<Value>> ifBoth =
        (a, b) -> a.flatMap(one -> b.map(other -> between.apply(one, other)));
    return new Reading(
        next.row,
        new Pressures(
            between.apply(cell(), next.cell()),
            ifBoth.apply(pressures.pore(), next.pressures.pore())),
        between.apply(deviator, next.deviator),
        new Deformation(
            Optional.empty(),
            Optional.of(strain.as("ε_1", ONE)),
            Optional.empty(),
            ifBoth.apply(deformation.volumeStrain(), next.deformation.volumeStrain())),
        ifBoth.apply(force, next.force),
        ifBoth.apply(area, next.area));
  }
}
