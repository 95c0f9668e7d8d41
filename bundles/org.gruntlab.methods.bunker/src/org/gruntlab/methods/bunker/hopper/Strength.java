package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Sample;
import org.gruntlab.methods.bunker.shear.FlowFunction;

/**
 * The flow function that a design rests on.
 *
 * @param points the measured points in rising order of load; none if a and b were typed
 */
record Strength(FlowFunction function, Value cellArea, List<Sample> points) {
  private static final Formula FORCE =
      new Formula("(8)", Basis.RESTORED, "f′_c", "a^(b/(b − 1))·k^(1/(b − 1))");
  private static final Formula STRESS = new Formula("2.7", Basis.READ, "f_c", "f′_c/F");
  private static final Formula LOAD = new Formula("2.7", Basis.READ, "V_1", "k·f′_c");

  /**
   * Where the line Vc = V1/k meets the flow function.
   *
   * @param load where the angles and the unit weight are read
   */
  record Critical(Value flowFactor, Value force, Value stress, Value load) {}

  Critical at(Value flowFactor) {
    double k = flowFactor.in(ONE);
    Value a = function.a();
    Value force =
        function
            .b()
            .map(
                b ->
                    FORCE.gives(
                        Math.pow(Math.pow(a.in(ONE), b.in(ONE)) * k, 1 / (b.in(ONE) - 1)),
                        Guide.KGF,
                        a,
                        b,
                        flowFactor))
            .orElseGet(() -> FORCE.gives(0, Guide.KGF, a));
    // With no cohesion the lines meet at the origin, where no angle can be constructed.
    Value load =
        function.b().isEmpty() && !points.isEmpty()
            ? points.getFirst().load()
            : LOAD.gives(k * force.in(Guide.KGF), Guide.KGF, flowFactor, force);
    return new Critical(
        flowFactor,
        force,
        STRESS.gives(force.in(Guide.KGF) / cellArea.in(CM2), Guide.KGF_PER_CM2, force, cellArea),
        load);
  }
}
