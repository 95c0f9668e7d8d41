package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.strength.common.Handbook;

/** What the beam calculator gives. */
final class BeamResults {
  private static final Terms TERMS = BeamInputs.TERMS;
  private static final Unit TONNE_FORCE = Unit.of("tf");
  private static final Unit TONNE_METRE = Unit.of("tf*m");
  static final Rounding DIGITS = Rounding.upTo(4);

  static final Output.Numeric REDUNDANCY =
      TERMS.output("redundancy", "n", ONE, Rounding.decimals(0));
  static final Output.Numeric Q_MAX =
      TERMS.output("Q_max", "Q_max", KN, DIGITS).alsoIn(TONNE_FORCE);
  static final Output.Numeric M_MAX = moment("M_max", "M_max");
  static final Output.Numeric X_M = TERMS.output("x_M", "x_M", METRE, DIGITS);
  static final Output.Numeric M_SAGGING = moment("M_sagging", "M_(+)");
  static final Output.Numeric M_HOGGING = moment("M_hogging", "M_(−)");
  static final Output.Numeric STRESS =
      TERMS.output("sigma_max", "σ_max", MPA, DIGITS).alsoIn(Handbook.KGF_PER_CM2);
  static final Output.Numeric V_MAX = TERMS.output("v_max", "v_max", MM, DIGITS);
  static final Output.Numeric X_V = TERMS.output("x_v", "x_v", METRE, DIGITS);
  static final Output.Numeric THETA_MAX =
      TERMS.output("theta_max", "θ_max", RAD, DIGITS).alsoIn(DEG);
  static final Output.Numeric V_AT = TERMS.output("v_at", "v_K", MM, DIGITS);
  static final Output.Numeric V_MOHR = TERMS.output("v_mohr", "v′_K", MM, DIGITS);
  static final Output.Numeric THETA_AT = TERMS.output("theta_at", "θ_K", RAD, DIGITS);
  static final Output.Numeric THETA_MOHR = TERMS.output("theta_mohr", "θ′_K", RAD, DIGITS);
  static final Output.Verbal VERDICT = TERMS.verbal("verdict");

  static final List<Output> ALL =
      List.of(
          REDUNDANCY,
          Q_MAX,
          M_MAX,
          X_M,
          M_SAGGING,
          M_HOGGING,
          STRESS,
          V_MAX,
          X_V,
          THETA_MAX,
          V_AT,
          V_MOHR,
          THETA_AT,
          THETA_MOHR,
          VERDICT);

  static final Output.Numeric X = TERMS.output("x", "x", METRE, DIGITS);
  static final Output.Numeric SHEAR = TERMS.output("Q", "Q", KN, DIGITS);
  static final Output.Numeric MOMENT = TERMS.output("M", "M", BeamInputs.KN_M, DIGITS);
  static final Output.Numeric SLOPE = TERMS.output("theta", "θ", RAD, DIGITS);
  static final Output.Numeric DEFLECTION = TERMS.output("v", "v", MM, DIGITS);
  private static final Output.Verbal SUPPORT = TERMS.verbal("support");
  private static final Output.Numeric FORCE = TERMS.output("R", "R", KN, DIGITS);
  private static final Output.Numeric COUPLE = TERMS.output("C", "C_R", BeamInputs.KN_M, DIGITS);

  private BeamResults() {}

  static DerivedTable reactions(Solution solution) {
    DerivedTable.Builder table = TERMS.derived("reactions", SUPPORT, X, FORCE, COUPLE);
    for (Support support : solution.scheme().supports()) {
      DerivedTable.Line line =
          table
              .line(support.row())
              .set(
                  SUPPORT,
                  Text.of(support.number()).plus(" — ", BeamInputs.KIND.captionOf(support.kind())))
              .set(X, support.place());
      support
          .restraints()
          .forEach(
              restraint ->
                  line.set(restraint.isForce() ? FORCE : COUPLE, solution.reaction(restraint)));
    }
    return table.build();
  }

  /** A line for each station, and two where something jumps. */
  static DerivedTable stations(List<Station> stations, List<Diagram> diagrams) {
    DerivedTable.Builder table = TERMS.derived("stations", X, SHEAR, MOMENT, SLOPE, DEFLECTION);
    for (int i = 0; i < stations.size(); i++) {
      Station station = stations.get(i);
      if (i == 0 || differ(stations.get(i - 1), station, diagrams)) {
        DerivedTable.Line line = table.line().set(X, METRE.of(station.x()));
        diagrams.forEach(diagram -> line.set(diagram.column(), diagram.at(station)));
      }
    }
    return table.build();
  }

  private static boolean differ(Station one, Station other, List<Diagram> diagrams) {
    return one.x() != other.x()
        || diagrams.stream()
            .anyMatch(diagram -> !diagram.at(one).within(diagram.at(other), diagram.at(other)));
  }

  private static Output.Numeric moment(String key, String symbol) {
    return TERMS.output(key, symbol, BeamInputs.KN_M, DIGITS).alsoIn(TONNE_METRE);
  }
}
