package org.gruntlab.methods.bunker.hopper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.gruntlab.methods.bunker.common.Outlet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The rebuilt figs. 6 and 7, against a separate solver that bisects, and against a closed form. */
class ChartsTest {
  private static double flowFactor(Outlet outlet, double delta, double friction, double theta) {
    RadialStress field = Charts.field(outlet, delta);
    return Charts.flowFactor(
        outlet, field, field.atWall(Math.toRadians(theta), Math.toRadians(friction)).orElseThrow());
  }

  /** Arnold and McLean's approximation. */
  private static double closedForm(
      Outlet outlet, double delta, double friction, double thetaDegrees) {
    int j = outlet == Outlet.SLOT ? 0 : 1;
    double n = Math.sin(Math.toRadians(delta));
    double theta = Math.toRadians(thetaDegrees);
    double beta =
        (Math.toRadians(friction) + Math.asin(Math.sin(Math.toRadians(friction)) / n)) / 2;
    double u = beta + theta;
    double x = Math.pow(2, j) * n / (1 - n) * (Math.sin(2 * beta + theta) / Math.sin(theta) + 1);
    double y =
        (Math.pow(2 * (1 - Math.cos(u)), j) * Math.pow(u, 1 - j) * Math.sin(theta)
                + Math.sin(beta) * Math.pow(Math.sin(u), 1 + j))
            / ((1 - n) * Math.pow(Math.sin(u), 2 + j));
    double h = j == 1 ? (130 + thetaDegrees) / 65 : (200 + thetaDegrees) / 200;
    return y * (1 + n) * h / (2 * (x - 1) * Math.sin(theta));
  }

  @ParameterizedTest
  @CsvSource({
    "ROUND,60,31,12,1.162",
    "SQUARE,60,31,12,1.162",
    "SLOT,60,31,18,1.090",
    "ROUND,50,20,20,1.285",
    "ROUND,30,15,25,1.724",
    "SLOT,50,20,30,1.194",
    "SLOT,40,20,25,1.365"
  })
  void theFlowFactor(Outlet outlet, double delta, double friction, double theta, double expected) {
    assertEquals(expected, flowFactor(outlet, delta, friction, theta), 5e-4);
  }

  /** On the charts for δ = 40° and 60°, the closed form is known to be within 8 %. */
  @ParameterizedTest
  @CsvSource({"ROUND,60,31,12", "SLOT,60,31,18", "ROUND,40,20,20", "SLOT,40,20,25"})
  void theClosedFormAgrees(Outlet outlet, double delta, double friction, double theta) {
    double k = flowFactor(outlet, delta, friction, theta);
    assertEquals(k, closedForm(outlet, delta, friction, theta), 0.08 * k);
  }

  @ParameterizedTest
  @EnumSource(names = {"ROUND", "SLOT"})
  void aFieldIsFoundAllOverTheChart(Outlet outlet) {
    for (int delta = 30; delta <= 70; delta += 20) {
      for (int friction = 5; friction <= Math.min(35, delta - 3); friction += 10) {
        double limit = Math.min(Charts.limit(outlet, delta, friction), Charts.flattest(outlet));
        for (double theta : new double[] {1, limit / 2, limit}) {
          assertTrue(
              flowFactor(outlet, delta, friction, theta) > 1, delta + " " + friction + " " + theta);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"ROUND,60,1.2", "ROUND,35,2", "SLOT,50,1.3", "SLOT,30,3"})
  void aContourRunsThroughItsOwnFlowFactor(Outlet outlet, double delta, double level) {
    List<FlowFactorContours.Node> line = new FlowFactorContours(outlet, delta).at(level).getFirst();
    for (FlowFactorContours.Node node :
        List.of(line.getFirst(), line.get(line.size() / 2), line.getLast())) {
      assertEquals(level, flowFactor(outlet, delta, node.friction(), node.theta()), 0.01 * level);
    }
  }
}
