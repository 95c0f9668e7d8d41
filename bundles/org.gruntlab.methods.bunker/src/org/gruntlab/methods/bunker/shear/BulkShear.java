package org.gruntlab.methods.bunker.shear;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Solid;

/** The flow properties of a bulk solid at one moisture, from a Jenike-type shear tester. */
public final class BulkShear implements Method {
  /** Far more than a programme has. Past it, a table of something else would flood the report. */
  private static final int MOST_LOCI_DRAWN = 12;

  private static final Declaration DECLARATION =
      ShearInputs.TERMS
          .method(Characteristics.METHOD, 1, Guide.STANDARD)
          .section(ShearInputs.SOLID)
          .section(ShearInputs.TESTER)
          .tables(
              ShearInputs.LOCI,
              ShearInputs.WALL,
              ShearInputs.UNIT_WEIGHTS,
              Calibration.DYNAMOMETER.table())
          .results(
              ShearResults.SUMMARY,
              ShearResults.A,
              ShearResults.B,
              ShearResults.LONGEST_STORAGE,
              ShearResults.A_TIME,
              ShearResults.B_TIME,
              ShearResults.DELTA,
              ShearResults.PHI,
              ShearResults.WALL_FRICTION,
              ShearResults.UNIT_WEIGHT,
              ShearResults.CELL_AREA,
              Solid.MOISTURE.result(),
              Solid.FINES.result(),
              Solid.LARGEST_LUMP.result())
          .rules(ShearRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Tester tester = new Tester(sheet, out);
    out.attempt(() -> ShearRules.checkProcedure(sheet, tester, out));
    List<Locus> loci =
        out.attemptTo(() -> new LocusReader(tester, out).read(sheet)).orElse(List.of());
    List<Locus> instantaneous = loci.stream().filter(Locus::isInstantaneous).toList();
    List<WallTest> walls = WallTest.readAll(sheet, tester, out);
    if (!loci.isEmpty()) {
      tester.area().ifPresent(area -> out.result(ShearResults.CELL_AREA, area));
      Solid.report(sheet, Optional.empty(), out);
      ShearRules.checkLoci(instantaneous, tester, out);
      reportLoci(loci, instantaneous, out);
      out.add(ShearPlots.angles(instantaneous, walls));
      out.attempt(
          () ->
              sheet
                  .find(ShearInputs.TARE)
                  .ifPresent(tare -> out.add(ShearTables.hungWeights(instantaneous, tare))));
    }
    if (!walls.isEmpty()) {
      ShearResults.walls(walls, instantaneous, out);
      out.add(ShearTables.wallShears(walls));
      out.add(ShearTables.walls(walls));
      out.add(ShearTables.wallAngles(walls, instantaneous));
      out.add(ShearPlots.walls(walls));
    }
    List<Weighing> weighings = Weighing.readAll(sheet, tester, out);
    if (!weighings.isEmpty()) {
      ShearResults.weighings(weighings, out);
      out.add(ShearTables.weighings(weighings));
      out.add(ShearPlots.weighings(weighings));
    }
  }

  private static void reportLoci(List<Locus> loci, List<Locus> instantaneous, OutcomeBuilder out) {
    ShearResults.loci(instantaneous, out);
    out.add(ShearTables.loci(loci));
    for (int i = 0; i < Math.min(instantaneous.size(), MOST_LOCI_DRAWN); i++) {
      out.add(LocusPlot.of(i + 1, instantaneous.get(i), loci));
    }
    List<List<Locus>> groups = Locus.byStorage(loci);
    List<FlowFunction> functions =
        groups.stream()
            .flatMap(group -> out.attemptTo(() -> FlowFunction.fit(group, out)).stream())
            .toList();
    ShearResults.functions(functions, groups.getLast().getFirst().storage(), out);
    out.add(ShearTables.functions(functions));
    out.add(ShearPlots.functions(loci, functions));
  }
}
