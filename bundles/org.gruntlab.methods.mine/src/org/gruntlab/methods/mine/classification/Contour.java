package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.VirginStress;

/** The elastic hoop stress on an elliptic contour, (41). Compression is positive. */
record Contour(Opening opening, Value vertical, Value ratio, Value wall, Value crown) {
  static final Output.Numeric WALL_RESULT = Measures.stress(MineClass.TERMS, "sigma_wall", "σ_w");
  static final Output.Numeric CROWN_RESULT = Measures.stress(MineClass.TERMS, "sigma_crown", "σ_r");

  private static final Formula WALL = new Formula("(45)", Basis.READ, "σ_w", "σ_z·(2/C_0 + 1 − λ)");
  private static final Formula CROWN =
      new Formula("(41)", Basis.RESTORED, "σ_r", "σ_z·(λ·(1 + 2·C_0) − 1)");

  static Contour read(Sheet sheet, OutcomeBuilder out) {
    Value vertical = VirginStress.vertical(sheet, out);
    out.result(VirginStress.VERTICAL_RESULT, vertical);
    Value ratio =
        VirginStress.ratio(sheet, out, vertical)
            .orElseThrow(() -> Entries.neither(VirginStress.LATERAL_RATIO, VirginStress.POISSON));
    out.result(VirginStress.HORIZONTAL_RESULT, VirginStress.horizontal(sheet, vertical, ratio));
    Opening opening = Opening.read(sheet, out);
    double lambda = ratio.in(ONE);
    double c = opening.aspect().in(ONE);
    Value wall =
        WALL.gives(vertical.in(MPA) * (2 / c + 1 - lambda), MPA, vertical, opening.aspect(), ratio);
    Value crown =
        CROWN.gives(
            vertical.in(MPA) * (lambda * (1 + 2 * c) - 1), MPA, vertical, ratio, opening.aspect());
    out.result(WALL_RESULT, wall);
    out.result(CROWN_RESULT, crown);
    return new Contour(opening, vertical, ratio, wall, crown);
  }

  /** On an ellipse of any aspect, at the parametric angle from the horizontal. */
  double megapascals(double aspect, double degrees) {
    double sin2 = Math.pow(Math.sin(Math.toRadians(degrees)), 2);
    double cos2 = 1 - sin2;
    double sum2 = (1 + aspect) * (1 + aspect);
    double c2 = aspect * aspect;
    return vertical.in(MPA)
        * (sum2 * cos2 - 1 + ratio.in(ONE) * (sum2 * sin2 - c2))
        / (sin2 + c2 * cos2);
  }
}
