package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.DEG;

import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Sample;

/** A characteristic as a function of the major consolidating load (1.23). */
final class Trends {
  private static final Terms TERMS = ShearInputs.TERMS;

  private Trends() {}

  /** The least-squares line of an angle, in degrees against kgf; level if there is one point. */
  static Line line(List<Sample> angles) {
    return Line.fit(angles, Sample::kgf, angle -> angle.value().in(DEG))
        .orElseGet(() -> new Line(angles.getFirst().value().in(DEG), 0));
  }

  static Value angle(List<Sample> angles, Value load) {
    return new Formula(
            "1.23", Basis.RULING, angles.getFirst().value().symbol(), TERMS.text("formula.trend"))
        .gives(line(angles).at(load.in(Guide.KGF)), DEG, inputs(load, angles));
  }

  /** Straight between weighings in rising order of load, and level past the first and the last. */
  static Value unitWeight(List<Sample> weights, Value load) {
    double within =
        Math.clamp(load.in(Guide.KGF), weights.getFirst().kgf(), weights.getLast().kgf());
    double weight =
        Polyline.of(weights, Sample::kgf, sample -> sample.value().in(Guide.TF_PER_M3))
            .yAt(within)
            .orElseThrow();
    return new Formula("1.23", Basis.RULING, "γ", TERMS.text("formula.between"))
        .gives(weight, Guide.TF_PER_M3, inputs(load, weights));
  }

  private static List<Value> inputs(Value load, List<Sample> samples) {
    return Stream.concat(Stream.of(load), Sample.inputs(samples).stream()).toList();
  }
}
