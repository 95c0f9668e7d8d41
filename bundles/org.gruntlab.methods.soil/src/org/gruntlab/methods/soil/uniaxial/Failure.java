package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;

/** The strength of one specimen (5.2.5.1). */
record Failure(Loading loading, Peak peak, Value strength) {
  private static final String CLAUSE = "5.2.5.1";
  private static final Formula PLAIN = new Formula("(5.9)", Basis.READ, "R_c", "σ");
  private static final Formula CORRECTED = new Formula("(5.9)", Basis.READ, "R_c", "σ/(A/A_0)");
  private static final Formula CYLINDER = new Formula("(В.1)", Basis.READ, "A/A_0", "1/(1 − ε_1)");
  private static final Formula BARREL =
      new Formula("(В.2)", Basis.RESTORED, "A/A_0", "(3/√(1 − ε_1) − 1)²/4");
  private static final Formula BY_DIAMETER = new Formula(CLAUSE, Basis.READ, "A/A_0", "(d_k/d)²");
  private static final Formula BY_GAUGES = new Formula(CLAUSE, Basis.READ, "A/A_0", "(1 + ε_2)²");

  /** Past this strain a clayey specimen's widening counts. */
  private static final Quantity LARGE_STRAIN = ONE.of(0.1);

  /** A specimen squeezed by this much more after failing ends notably wider than it failed. */
  private static final double OVERRUN = 0.01;

  static Failure of(Loading loading, OutcomeBuilder out) {
    Peak peak = Peak.of(loading, out);
    Value stress = peak.stress();
    Address place = peak.at().row().address();
    if (stress.in(MPA) <= 0) {
      throw new Refusal(CLAUSE, loading.about("no-load"), place);
    }
    if (peak.pick() == Peak.Pick.LAST_READING
        && loading.find(UniaxialInputs.FAILED).equals(Optional.of(YesNo.NO))) {
      throw new Refusal("5.2.4.3", loading.about("not-failed"), place);
    }
    if (!loading.isRock() && peak.strain().isEmpty()) {
      out.add(Finding.warning(CLAUSE, loading.about("no-strain")).at(place));
    }
    Value strength =
        peak.strain()
            .filter(strain -> !loading.isRock() && !strain.atMost(LARGE_STRAIN))
            .map(strain -> widening(loading, peak, strain, out))
            .map(ratio -> CORRECTED.gives(stress.in(MPA) / ratio.in(ONE), MPA, stress, ratio))
            .orElseGet(() -> PLAIN.gives(stress.in(MPA), MPA, stress));
    return new Failure(loading, peak, strength);
  }

  /** The failure load; absent only if the specimen's size is unknown. */
  Optional<Quantity> force() {
    return Section.of(loading.specimen())
        .map(section -> KN.of(peak.stress().in(MPA) * section.area().in(CM2) / 10));
  }

  private static Value widening(Loading loading, Peak peak, Value strain, OutcomeBuilder out) {
    boolean measured = loading.specimen().find(UniaxialInputs.FINAL_DIAMETER).isPresent();
    UniaxialInputs.AreaCorrection way =
        loading
            .sheet()
            .find(UniaxialInputs.AREA_CORRECTION)
            .orElse(
                measured
                    ? UniaxialInputs.AreaCorrection.MEASURED
                    : UniaxialInputs.AreaCorrection.CYLINDER);
    double left = 1 - strain.in(ONE);
    Value ratio =
        switch (way) {
          case CYLINDER -> CYLINDER.gives(1 / left, ONE, strain);
          case BARREL -> BARREL.gives(Math.pow(3 / Math.sqrt(left) - 1, 2) / 4, ONE, strain);
          case MEASURED ->
              peak.lateralStrain()
                  .filter(lateral -> !measured)
                  .map(lateral -> BY_GAUGES.gives(Math.pow(1 + lateral.in(ONE), 2), ONE, lateral))
                  .orElseGet(() -> byDiameter(loading, strain, out));
        };
    out.add(
        Finding.info(
                CLAUSE,
                loading.about(
                    "area-corrected", UniaxialInputs.AREA_CORRECTION.captionOf(way), ratio))
            .at(Address.of(UniaxialInputs.AREA_CORRECTION)));
    return ratio;
  }

  private static Value byDiameter(Loading loading, Value strain, OutcomeBuilder out) {
    Cells cells = loading.specimen().holding(UniaxialInputs.FINAL_DIAMETER);
    Value wide = cells.get(UniaxialInputs.FINAL_DIAMETER);
    Value initial = Section.required(loading.specimen()).width();
    Address place = cells.address(UniaxialInputs.FINAL_DIAMETER);
    if (!wide.within(initial, MM.of(2 * initial.in(MM)))) {
      throw new Refusal(CLAUSE, loading.about("final-diameter", wide, initial), place);
    }
    if (loading.curve().stream()
        .anyMatch(reading -> !Limits.atMost(reading.shortening(), strain.in(ONE) + OVERRUN))) {
      out.add(Finding.warning(CLAUSE, loading.about("measured-late")).at(place));
    }
    return BY_DIAMETER.gives(Math.pow(wide.in(MM) / initial.in(MM), 2), ONE, wide, initial);
  }
}
