package org.gruntlab.methods.frozen.compression;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.compression.LoadStep;

/** The step and the greatest pressure for thawed soil (6.4.4.4). */
record ThawSteps(Quantity step, Quantity cap) {
  /** Peaty soil may be sandy or clayey, so it has neither. */
  static Optional<ThawSteps> of(Sheet sheet) {
    return sheet
        .find(SoilFields.SOIL)
        .filter(soil -> soil == Soil.SAND || soil.isClayey())
        .map(
            soil ->
                soil == Soil.SAND
                    ? new ThawSteps(MPA.of(0.075), MPA.of(0.5))
                    : new ThawSteps(MPA.of(0.05), MPA.of(0.3)));
  }

  /** The pressures from the first on, up to the cap. */
  Text from(Measured first) {
    return Programme.pressures(
        DoubleStream.iterate(
                first.in(MPA),
                p -> p == first.in(MPA) || Limits.atMost(p, cap.in(MPA)),
                p -> p + step.in(MPA))
            .limit(10)
            .boxed()
            .toList());
  }

  void check(Sheet sheet, List<LoadStep> thawed, OutcomeBuilder out) {
    for (int i = 1; i < thawed.size(); i++) {
      LoadStep next = thawed.get(i);
      Quantity rise = MPA.of(next.pressure().in(MPA) - thawed.get(i - 1).pressure().in(MPA));
      new FrozenChecks(sheet, out)
          .pressure(
              Ring.THAWING, Ring.TERMS.text("subject.rise", next), rise, step, next.address());
    }
    out.rule(Ring.THAWING)
        .atMost(
            Ring.TERMS.text("subject.last"),
            thawed.getLast().pressure(),
            cap,
            thawed.getLast().address());
  }
}
