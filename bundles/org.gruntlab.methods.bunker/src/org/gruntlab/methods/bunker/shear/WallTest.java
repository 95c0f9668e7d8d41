package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Sample;

/** The shears of the solid on one lining, and the locus fitted to them (1.21). */
record WallTest(WallLocus locus, List<YieldLine.Failure> points) {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Formula ADHESION =
      new Formula("1.21", Basis.RULING, "c_w", TERMS.text("formula.wall-line"));
  private static final Formula FRICTION =
      new Formula("1.21", Basis.RULING, "μ", TERMS.text("formula.wall-line"));
  private static final int LEAST_LOADS = 3;

  /** Scatter may put the line this share of the least shear force below the origin. */
  private static final double SCATTER = 0.05;

  static List<WallTest> readAll(Sheet sheet, Tester tester, OutcomeBuilder out) {
    List<WallTest> tests = new ArrayList<>();
    sheet
        .groups(ShearInputs.WALL, ShearInputs.LINING)
        .forEach(
            (lining, rows) ->
                out.attempt(() -> tests.add(read(Text.of(lining), rows, tester, out))));
    return tests;
  }

  /** φ′ at the consolidation of each locus where the solid slides on the wall. */
  List<Sample> angles(List<Locus> loci) {
    return loci.stream()
        .flatMap(
            one ->
                locus
                    .angle(one.consolidation().majorLoad(), one.consolidation().delta())
                    .map(one::at)
                    .stream())
        .toList();
  }

  private static WallTest read(Text lining, List<Row> rows, Tester tester, OutcomeBuilder out) {
    List<YieldLine.Failure> points =
        rows.stream()
            .map(
                row ->
                    new YieldLine.Failure(
                        tester.get(row, ShearInputs.P), tester.get(row, ShearInputs.S), 1, row))
            .toList();
    Address place = rows.getFirst().address();
    int loads = Tester.byLoad(points, YieldLine.Failure::normal).size();
    out.rule(ShearRules.WALL)
        .atLeast(
            TERMS.text("subject.wall-loads", lining), ONE.of(loads), ONE.of(LEAST_LOADS), place);
    Line line =
        Line.fit(points, YieldLine.Failure::p, YieldLine.Failure::s)
            .filter(fitted -> loads > 1 && fitted.slope() > 0)
            .orElseThrow(() -> new Refusal("1.21", TERMS.text("no-wall-line", lining), place));
    List<Value> inputs =
        points.stream().flatMap(point -> Stream.of(point.normal(), point.shear())).toList();
    Value adhesion = ADHESION.gives(line.intercept(), Guide.KGF, inputs);
    if (line.intercept()
        < -SCATTER * points.stream().mapToDouble(YieldLine.Failure::s).min().orElseThrow()) {
      out.add(Finding.warning("1.21", TERMS.text("negative-adhesion", lining, adhesion)).at(place));
    }
    return new WallTest(
        new WallLocus(lining, adhesion, FRICTION.gives(line.slope(), ONE, inputs)), points);
  }
}
