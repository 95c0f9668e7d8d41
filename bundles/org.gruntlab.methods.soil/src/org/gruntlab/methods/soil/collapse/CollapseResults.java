package org.gruntlab.methods.soil.collapse;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Comparator;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;

/** The relative collapsibility at the pressures that matter. */
final class CollapseResults {
  private static final Terms TERMS = CollapseInputs.TERMS;

  static final Output.Numeric COLLAPSE = strain("eps_sl", "ε_sl");
  static final Output.Numeric PRESSURE = TERMS.output("p", "p", MPA, Rounding.decimals(3));
  static final Output.Numeric AT_REFERENCE = strain("eps_sl_300", "ε_sl,300");
  static final Output.Numeric AT_OVERBURDEN = strain("eps_sl_g", "ε_sl,g");
  static final Output.Numeric ON_SOAKING = strain("eps_sl_check", "ε_sl,k");
  static final Output.Numeric HEIGHT = TERMS.output("h0", "h_0", MM, Rounding.decimals(2));

  private static final Value REFERENCE =
      new Formula("", Basis.RULING, "p", TERMS.text("formula.reference")).gives(0.3, MPA);

  /** So that a step of 3 kgf/cm², which is 0.294 MPa, stands for 0.3 MPa. */
  private static final double SAME_PRESSURE = 0.02;

  private CollapseResults() {}

  static void report(Sheet sheet, CollapseCurves curves, OutcomeBuilder out) {
    Curve collapse = curves.collapse();
    collapse.nodes().stream()
        .filter(node -> Limits.near(node.megapascals(), REFERENCE.in(MPA), SAME_PRESSURE))
        .min(Comparator.comparingDouble(node -> Math.abs(node.megapascals() - REFERENCE.in(MPA))))
        .map(Curve.Node::value)
        .or(() -> collapse.at(REFERENCE))
        .ifPresent(value -> out.result(AT_REFERENCE, value));
    Optional<Value> overburden = sheet.find(CollapseInputs.OVERBURDEN_PRESSURE);
    Optional<Value> underOwnWeight = overburden.flatMap(collapse::at);
    underOwnWeight.ifPresent(value -> out.result(AT_OVERBURDEN, value));
    if (CollapseInputs.TWINS.holdsFor(sheet)) {
      if (overburden.isPresent() && underOwnWeight.isEmpty()) {
        out.add(
            Finding.info("", TERMS.text("overburden-not-tested", overburden.get()))
                .at(Address.of(CollapseInputs.OVERBURDEN_PRESSURE)));
      }
      curves.onSoaking().ifPresent(node -> out.result(ON_SOAKING, node.value()));
    }
    NumberField field = CollapseInputs.DESIGN_PRESSURE;
    Value pressure = sheet.find(field).orElse(collapse.highest());
    out.result(COLLAPSE, collapse.require(pressure, field));
    out.result(PRESSURE, pressure);
  }

  static Output.Numeric strain(String key, String symbol) {
    return TERMS.output(key, symbol, ONE, Rounding.decimals(3));
  }
}
