package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.bunker.common.Guide;

/** The derived tables of a shear test. {@link Characteristics} reads them back for a design. */
final class ShearTables {
  private static final Terms TERMS = ShearInputs.TERMS;

  static final String LOCI = "yield_loci";
  static final String FUNCTIONS = "flow_functions";
  static final String WALLS = "wall_loci";
  static final String UNIT_WEIGHTS = "weighings";

  static final Output.Numeric STORAGE = TERMS.output("storage_time", "t", HOUR, Rounding.upTo(4));
  static final Output.Numeric P = force("P", "P");
  static final Output.Numeric S = force("S", "S");
  static final Output.Numeric STRENGTH = force("Vc", "V_c");
  static final Output.Numeric MAJOR_LOAD = force("V1", "V_1");
  static final Output.Numeric PHI = ShearResults.PHI;
  static final Output.Numeric DELTA = ShearResults.DELTA;
  static final Output.Numeric UNIT_WEIGHT = ShearResults.UNIT_WEIGHT;
  static final Output.Verbal LINING = TERMS.verbal("lining");
  static final Output.Numeric ADHESION =
      TERMS.output("adhesion", "c_w", Guide.KGF, Rounding.decimals(3));
  static final Output.Numeric FRICTION = TERMS.output("mu", "μ", ONE, Rounding.decimals(3));

  private static final Output.Verbal LOCUS = TERMS.verbal("locus");
  private static final Output.Verbal ACCEPTANCE = TERMS.verbal("acceptance");
  private static final Output.Numeric P1 = force("P1", "P_1");
  private static final Output.Numeric S1 = force("S1", "S_1");
  private static final Output.Numeric P2 = force("P2", "P_2");
  private static final Output.Numeric S2 = force("S2", "S_2");
  private static final Output.Numeric COHESION = force("c", "c");
  private static final Output.Numeric LARGE_CONTACT = force("large_contact", "");
  private static final Output.Numeric SMALL_CONTACT = force("small_contact", "");
  private static final Output.Numeric PRESSURE =
      TERMS.output("pressure", "p", Guide.KGF_PER_CM2, Rounding.decimals(3));

  private ShearTables() {}

  static DerivedTable loci(List<Locus> loci) {
    DerivedTable.Builder table =
        TERMS.derived(
            LOCI,
            LOCUS,
            STORAGE,
            P,
            S,
            P1,
            S1,
            P2,
            S2,
            PHI,
            COHESION,
            STRENGTH,
            MAJOR_LOAD,
            DELTA,
            SMALL_CONTACT,
            LARGE_CONTACT,
            ACCEPTANCE);
    for (Locus locus : loci) {
      YieldLine line = locus.line();
      Consolidation consolidation = locus.consolidation();
      DerivedTable.Line row =
          table
              .line(line.b().row())
              .set(LOCUS, locus.name())
              .set(STORAGE, locus.storage())
              .set(P, consolidation.a().normal())
              .set(P1, line.b().normal())
              .set(S1, line.b().shear())
              .set(P2, line.c().normal())
              .set(S2, line.c().shear())
              .set(PHI, line.angle())
              .set(COHESION, line.cohesion())
              .set(STRENGTH, line.strength())
              .set(MAJOR_LOAD, consolidation.majorLoad())
              .set(DELTA, consolidation.delta());
      if (locus.isInstantaneous()) {
        row.set(S, consolidation.a().shear())
            .set(SMALL_CONTACT, locus.smallContact())
            .set(LARGE_CONTACT, locus.largeContact())
            .set(
                ACCEPTANCE,
                TERMS.text(
                    locus.touchesPastB() && locus.touchesBeforeC()
                        ? "acceptance.accepted"
                        : "acceptance.retest"));
      }
    }
    return table.build();
  }

  static DerivedTable functions(List<FlowFunction> functions) {
    DerivedTable.Builder table = TERMS.derived(FUNCTIONS, STORAGE, ShearResults.A, ShearResults.B);
    functions.forEach(
        function ->
            table
                .line()
                .set(STORAGE, function.storage())
                .set(ShearResults.A, function.a())
                .set(ShearResults.B, function.b()));
    return table.build();
  }

  static DerivedTable walls(List<WallTest> walls) {
    DerivedTable.Builder table = TERMS.derived(WALLS, LINING, ADHESION, FRICTION);
    walls.stream()
        .map(WallTest::locus)
        .forEach(
            wall ->
                table
                    .line()
                    .set(LINING, wall.lining())
                    .set(ADHESION, wall.adhesion())
                    .set(FRICTION, wall.friction()));
    return table.build();
  }

  static DerivedTable wallShears(List<WallTest> walls) {
    DerivedTable.Builder table = TERMS.derived("wall_shears", LINING, P, S);
    for (WallTest wall : walls) {
      wall.points()
          .forEach(
              point ->
                  table
                      .line(point.row())
                      .set(LINING, wall.locus().lining())
                      .set(P, point.normal())
                      .set(S, point.shear()));
    }
    return table.build();
  }

  static DerivedTable wallAngles(List<WallTest> walls, List<Locus> instantaneous) {
    DerivedTable.Builder table =
        TERMS.derived("wall_angles", LINING, MAJOR_LOAD, ShearResults.WALL_FRICTION);
    for (WallTest wall : walls) {
      wall.angles(instantaneous)
          .forEach(
              angle ->
                  table
                      .line()
                      .set(LINING, wall.locus().lining())
                      .set(MAJOR_LOAD, angle.load())
                      .set(ShearResults.WALL_FRICTION, angle.value()));
    }
    return table.build();
  }

  static DerivedTable weighings(List<Weighing> weighings) {
    DerivedTable.Builder table = TERMS.derived(UNIT_WEIGHTS, PRESSURE, MAJOR_LOAD, UNIT_WEIGHT);
    weighings.forEach(
        weighing ->
            table
                .line(weighing.row())
                .set(PRESSURE, weighing.pressure())
                .set(MAJOR_LOAD, weighing.sample().load())
                .set(UNIT_WEIGHT, weighing.sample().value()));
    return table.build();
  }

  /** The weights to hang for each load: the load less the tare (1.10). */
  static DerivedTable hungWeights(List<Locus> instantaneous, Value tare) {
    DerivedTable.Builder table = TERMS.derived("hung_weights", LOCUS, P, P1, P2);
    for (Locus locus : instantaneous) {
      Value least = locus.line().c().normal();
      if (!tare.atMost(least)) {
        throw new Refusal(
            "1.10",
            TERMS.text("heavy-tare", ShearInputs.TARE, tare, least),
            Address.of(ShearInputs.TARE));
      }
      double own = tare.in(Guide.KGF);
      table
          .line()
          .set(LOCUS, locus.name())
          .set(P, Guide.KGF.of(locus.consolidation().a().p() - own))
          .set(P1, Guide.KGF.of(locus.line().b().p() - own))
          .set(P2, Guide.KGF.of(locus.line().c().p() - own));
    }
    return table.build();
  }

  private static Output.Numeric force(String key, String symbol) {
    return TERMS.output(key, symbol, Guide.KGF, Rounding.decimals(2));
  }
}
