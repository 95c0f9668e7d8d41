package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Specimen;

/**
 * Looks for slips in a specimen's readings: things that no clause forbids, as no test does them.
 */
final class CurveAudit {
  private static final Terms TERMS = TriaxialInputs.TERMS;

  /** A deviator within this share of the peak counts as no load, or as no change of load. */
  static final double SMALL_LOAD = 0.05;

  private static final double PRESSURE_DRIFT = 0.1;
  private static final double LEAST_DRIFT_MPA = 0.01;
  private static final double MOST_UNDRAINED_VOLUME_STRAIN = 0.005;

  private CurveAudit() {}

  /**
   * The readings at which the strain had not gone back.
   *
   * @throws Refusal if it goes back in a way that unloading cannot explain
   */
  static List<Reading> firstLoading(Specimen specimen, List<Reading> readings, OutcomeBuilder out) {
    List<Reading> loading = new ArrayList<>();
    List<Reading> behind = new ArrayList<>();
    Reading farthest = readings.getFirst();
    double peak = readings.stream().mapToDouble(Reading::q).max().orElseThrow();
    for (Reading reading : readings) {
      if (reading.strain() >= farthest.strain() - Compression.JITTER) {
        loading.add(reading);
        farthest = reading.strain() > farthest.strain() ? reading : farthest;
      } else if (loading.size() == 1 || reading.q() > farthest.q() + SMALL_LOAD * peak) {
        throw new Refusal(
            "5.3.7.1",
            specimen.about(TERMS.text("goes-back", percent(farthest), percent(reading))),
            reading.row().address());
      } else {
        behind.add(reading);
      }
    }
    if (!behind.isEmpty()) {
      out.add(
          Finding.warning("", specimen.about(TERMS.text("unloading", Text.of(behind.size()))))
              .at(behind.getFirst().row().address()));
    }
    return loading;
  }

  static void check(Compression compression, Scheme scheme, OutcomeBuilder out) {
    Reading first = compression.first();
    if (compression.isCurve()) {
      checkStart(compression, out);
      warnAtFirst(
          compression,
          reading -> differs(reading.cell(), first.cell(), first.cell().in(MPA)),
          reading -> compression.about("cell-varies", first.cell(), reading.cell()),
          out);
    }
    if (scheme == Scheme.CU) {
      warnAtFirst(
          compression,
          reading ->
              reading
                  .deformation()
                  .volumeStrain()
                  .filter(strain -> Math.abs(strain.in(ONE)) > MOST_UNDRAINED_VOLUME_STRAIN)
                  .isPresent(),
          reading -> compression.about("undrained-volume"),
          out);
    }
    if (scheme == Scheme.CD
        && first.area().isPresent()
        && first.deformation().volumeStrain().isEmpty()) {
      out.add(
          Finding.warning("5.3.7.2", compression.about("no-volume-change"))
              .at(first.row().address(TriaxialInputs.VOLUME_CHANGE)));
    }
    compression.backPressure().ifPresent(back -> checkPorePressure(compression, scheme, back, out));
  }

  static Quantity percent(Reading reading) {
    return ONE.of(reading.strain()).to(PERCENT);
  }

  private static void checkStart(Compression compression, OutcomeBuilder out) {
    Reading first = compression.first();
    boolean loaded = Math.abs(first.q()) > SMALL_LOAD * compression.peak();
    if (loaded && first.strain() == 0) {
      out.add(
          Finding.warning("", compression.about("starts-loaded", first.deviator()))
              .at(compression.place()));
    }
    if (!loaded && Math.abs(first.strain()) > Compression.JITTER) {
      out.add(
          Finding.warning(
                  "", compression.about("not-zeroed", percent(first), TriaxialInputs.AXIAL_GAUGE))
              .at(compression.place()));
    }
  }

  /** The pore pressure starts at the back pressure, and stays there if the specimen drains. */
  private static void checkPorePressure(
      Compression compression, Scheme scheme, Value back, OutcomeBuilder out) {
    Reading first = compression.first();
    double effective = first.cell().in(MPA) - back.in(MPA);
    Predicate<Reading> apart =
        reading ->
            reading
                .row()
                .find(TriaxialInputs.PORE_PRESSURE)
                .filter(u -> differs(u, back, effective))
                .isPresent();
    if (scheme == Scheme.CD) {
      warnAtFirst(
          compression,
          apart,
          reading ->
              compression.about(
                  "not-drained", reading.row().get(TriaxialInputs.PORE_PRESSURE), back),
          out);
    } else if (apart.test(first)) {
      Value pore = first.row().get(TriaxialInputs.PORE_PRESSURE);
      if (compression.isCurve() && first.strain() <= Compression.JITTER
          || pore.in(MPA) < back.in(MPA) / 2) {
        out.add(
            Finding.warning(
                    "",
                    compression.about(
                        "pore-apart", pore, back, TriaxialInputs.EXCESS_PORE_PRESSURE))
                .at(first.row().address(TriaxialInputs.PORE_PRESSURE)));
      }
    }
  }

  private static boolean differs(Measured one, Measured other, double scaleMpa) {
    return Math.abs(one.in(MPA) - other.in(MPA))
        > Math.max(LEAST_DRIFT_MPA, PRESSURE_DRIFT * scaleMpa);
  }

  private static void warnAtFirst(
      Compression compression,
      Predicate<Reading> odd,
      Function<Reading, Text> message,
      OutcomeBuilder out) {
    compression.loading().stream()
        .filter(odd)
        .findFirst()
        .ifPresent(
            reading ->
                out.add(Finding.warning("", message.apply(reading)).at(reading.row().address())));
  }
}
