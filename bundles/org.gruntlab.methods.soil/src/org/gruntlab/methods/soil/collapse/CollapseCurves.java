package org.gruntlab.methods.soil.collapse;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.compression.CompressionFields;
import org.gruntlab.methods.soil.compression.LoadStep;

/**
 * The strains at natural moisture and when soaked, and the collapse between them. With one curve
 * the collapse is known at one pressure only.
 *
 * @param onSoaking the natural specimen's own collapse, if it was soaked under its last load
 */
record CollapseCurves(Curve natural, Curve soaked, Curve collapse, Optional<Curve.Node> onSoaking) {
  private static final Terms TERMS = CollapseInputs.TERMS;

  private static final Formula TWO_CURVES = new Formula("", Basis.RECALLED, "ε_sl", "ε_sat − ε_e");
  private static final Formula ONE_CURVE =
      new Formula("", Basis.RECALLED, "ε_sl", "(Δh_sat − Δh_e)/h_0");

  static CollapseCurves of(Loadings loadings, BaseHeight height, OutcomeBuilder out) {
    Loading first = loadings.natural();
    Curve natural = height.naturalCurve(first);
    if (loadings.twin().isEmpty()) {
      Curve.Node collapse = onSoaking(first, height);
      return new CollapseCurves(
          natural, height.soakedCurve(first), new Curve(List.of(collapse)), Optional.of(collapse));
    }
    Loading twin = loadings.twin().orElseThrow();
    Curve soaked = height.scaledTo(twin).soakedCurve(twin);
    return new CollapseCurves(
        natural,
        soaked,
        difference(natural, soaked),
        first.soaked().isEmpty()
            ? Optional.empty()
            : out.attemptTo(() -> onSoaking(first, height)));
  }

  /** At each pressure of either twin that the other's curve covers. */
  private static Curve difference(Curve natural, Curve soaked) {
    List<Curve.Node> nodes = new ArrayList<>();
    for (Curve.Node step : Curve.merged(soaked, natural)) {
      Value pressure = step.pressure();
      soaked
          .at(pressure)
          .flatMap(
              wet ->
                  natural
                      .at(pressure)
                      .map(
                          dry ->
                              TWO_CURVES.gives(wet.in(ONE) - dry.in(ONE), ONE, wet, dry, pressure)))
          .ifPresent(collapse -> nodes.add(new Curve.Node(pressure, collapse, step.row())));
    }
    if (nodes.isEmpty()) {
      throw new Refusal("", TERMS.text("no-common-pressure"), Address.of(CollapseInputs.READINGS));
    }
    return new Curve(nodes);
  }

  private static Curve.Node onSoaking(Loading loading, BaseHeight height) {
    LoadStep before = loading.natural().getLast();
    if (loading.soaked().isEmpty()) {
      throw new Refusal("", TERMS.text("never-soaked", CollapseInputs.STATE), before.address());
    }
    if (Curve.rising(loading.natural()).size() < loading.natural().size()) {
      throw new Refusal("", TERMS.text("soaked-after-unloading"), before.address());
    }
    Curve.Node after = Curve.of(loading.soaked(), LoadStep::settlement).nodes().getFirst();
    if (!after.pressure().within(before.pressure(), before.pressure())) {
      throw new Refusal(
          "",
          TERMS.text("pressure-changed", before.pressure(), after.pressure()),
          after.row().address(CompressionFields.PRESSURE));
    }
    Value wet = after.value().as("Δh_sat", MM);
    Value dry = before.settlement().as("Δh_e", MM);
    return new Curve.Node(
        after.pressure(),
        ONE_CURVE.gives(
            height.share(wet) - height.share(dry), ONE, wet, dry, height.value(), after.pressure()),
        after.row());
  }
}
