package org.gruntlab.methods.soil.collapse;

import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.Stabilisation;
import org.gruntlab.methods.soil.compression.LoadStep;

/** The rules on twins and on stabilisation, and the slips that the curves betray. */
final class CollapseChecks {
  private static final Terms TERMS = CollapseInputs.TERMS;

  private static final Quantity WINDOW = HOUR.of(3);
  private static final Quantity MOST_GAIN = MM.of(0.01);

  /** Twins differ a little, so a collapse may dip under zero; half its threshold is too much. */
  private static final Quantity LEAST_LIKELY_COLLAPSE = ONE.of(-0.005);

  private CollapseChecks() {}

  static void checkLoading(Loading loading, OutcomeBuilder out) {
    for (List<LoadStep> steps : List.of(loading.natural(), loading.soaked())) {
      List<LoadStep> rising = Curve.rising(steps);
      if (rising.size() < steps.size()) {
        LoadStep drop = steps.get(rising.size());
        out.add(
            Finding.warning("", loading.specimen().about(TERMS.text("pressure-drops", drop)))
                .at(drop.address()));
      }
      IntStream.range(1, rising.size())
          .filter(i -> !rising.get(i).strain().atLeast(rising.get(i - 1).strain()))
          .mapToObj(rising::get)
          .findFirst()
          .ifPresent(
              step ->
                  out.add(
                      Finding.warning(
                              "", loading.specimen().about(TERMS.text("rises-under-load", step)))
                          .at(step.address())));
      rising.stream()
          .filter(step -> step.curve().size() > 1)
          .forEach(step -> checkStable(loading, step, out));
    }
  }

  static void checkSign(Curve collapse, OutcomeBuilder out) {
    collapse.nodes().stream()
        .filter(node -> !node.value().atLeast(LEAST_LIKELY_COLLAPSE))
        .findFirst()
        .ifPresent(
            node ->
                out.add(
                    Finding.warning("", TERMS.text("negative", node.value(), node.pressure()))
                        .at(node.row().address())));
  }

  /** Only the specimens' own rows count: a field of the sheet would make any twins alike. */
  static void checkTwins(Loading natural, Loading twin, OutcomeBuilder out) {
    natural
        .specimen()
        .row()
        .ifPresent(
            first ->
                twin.specimen()
                    .row()
                    .ifPresent(
                        second -> {
                          checkAlike(
                              "subject.density",
                              CollapseChecks::dryDensity,
                              first,
                              second,
                              G_PER_CM3.of(0.03),
                              out);
                          checkAlike(
                              "subject.water",
                              row -> row.find(SoilFields.WATER_CONTENT).map(Value::quantity),
                              first,
                              second,
                              PERCENT.of(2),
                              out);
                        }));
  }

  private static void checkAlike(
      String subject,
      Function<Row, Optional<Quantity>> property,
      Row first,
      Row second,
      Quantity most,
      OutcomeBuilder out) {
    Unit unit = most.unit();
    property
        .apply(first)
        .flatMap(
            one ->
                property
                    .apply(second)
                    .map(other -> unit.of(Math.abs(one.in(unit) - other.in(unit)))))
        .ifPresent(
            gap ->
                out.rule(CollapseInputs.ALIKE)
                    .atMost(TERMS.text(subject), gap, most, second.address()));
  }

  private static Optional<Quantity> dryDensity(Row row) {
    return row.find(SoilFields.DRY_DENSITY)
        .map(Value::quantity)
        .or(
            () ->
                row.find(SoilFields.DENSITY)
                    .flatMap(
                        density ->
                            row.find(SoilFields.WATER_CONTENT)
                                .map(
                                    water ->
                                        G_PER_CM3.of(
                                            density.in(G_PER_CM3) / (1 + water.in(ONE))))));
  }

  private static void checkStable(Loading loading, LoadStep step, OutcomeBuilder out) {
    out.check(
        CollapseInputs.STABLE,
        Stabilisation.isStable(
            step.curve(), WINDOW, ONE.of(MOST_GAIN.in(MM) / loading.height().in(MM))),
        step.address(),
        () -> loading.specimen().about(TERMS.text("not-stable", step, MOST_GAIN, WINDOW)));
  }
}
