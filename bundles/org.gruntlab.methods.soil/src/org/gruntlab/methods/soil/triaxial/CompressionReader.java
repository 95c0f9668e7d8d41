package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Specimen;

/** Turns one specimen's rows into strains and stresses (5.3.7.1, 5.3.7.2). */
final class CompressionReader {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Formula DEVIATOR =
      new Formula("(5.14)", Basis.RESTORED, "q", "(10·F − A_s·σ_3)/A_i");
  private static final Formula ON_APPARATUS =
      new Formula("Д.3.1", Basis.RULING, "p", "(10·F − A_s·σ_3)/A_c");
  private static final Formula UNLOADED =
      new Formula("Д.3.1", Basis.RULING, "p", TERMS.text("formula.unloaded"));

  /** A deviator written beside its force may rest on another area correction. */
  private static final double AGREEMENT = 0.05;

  private final Specimen specimen;
  private final Scheme scheme;
  private final Apparatus apparatus;
  private final Optional<Cylinder> cylinder;
  private final OutcomeBuilder out;
  private final List<Row> rows;
  private final PressureReader pressures;
  private final Function<Row, Optional<Value>> displacements;
  private final Function<Row, Optional<Value>> volumes;
  private final Optional<Value> thrustArea;

  CompressionReader(
      Specimen specimen,
      List<Row> all,
      Apparatus apparatus,
      Optional<ConsolidationStage> stage,
      OutcomeBuilder out) {
    this.specimen = specimen;
    this.apparatus = apparatus;
    this.out = out;
    scheme = specimen.sheet().get(TriaxialInputs.SCHEME);
    cylinder = Cylinder.of(specimen, scheme, stage);
    rows = SpecimenRows.complete(specimen, all, scheme, out);
    pressures = new PressureReader(specimen, all, scheme, out);
    displacements = Gauge.AXIAL.over(all);
    volumes = Gauge.VOLUME.over(all);
    boolean fromForces = rows.stream().anyMatch(this::usesForce);
    thrustArea = fromForces ? Optional.of(apparatus.thrustArea()) : Optional.empty();
    if (fromForces && scheme != Scheme.UU) {
      warnOfUnknownSize(stage);
    }
  }

  /** Nothing if the specimen has no complete row. */
  Optional<Compression> read() {
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    if ((rows.size() > 1 || thrustArea.isPresent())
        && !SpecimenRows.HAS_STRAIN.test(rows.getFirst())) {
      throw new Refusal(
          "5.3.7.1",
          specimen.about(
              TERMS.text(
                  "no-strain", TriaxialInputs.AXIAL_DISPLACEMENT, TriaxialInputs.AXIAL_STRAIN)),
          rows.getFirst().address(TriaxialInputs.AXIAL_DISPLACEMENT));
    }
    List<Deformation> course = rows.stream().map(this::deformation).toList();
    Optional<Bulging> bulging =
        thrustArea.map(rod -> Bulging.of(specimen, scheme, size(), course, out));
    List<Reading> readings =
        IntStream.range(0, rows.size())
            .mapToObj(i -> reading(rows.get(i), course.get(i), bulging))
            .toList();
    Compression compression =
        new Compression(
            specimen,
            cylinder,
            bulging.flatMap(Bulging::unevenness),
            pressures.backPressure(),
            readings,
            CurveAudit.firstLoading(specimen, readings, out));
    warnOfOtherDeviator(compression);
    CurveAudit.check(compression, scheme, out);
    return Optional.of(compression);
  }

  /** A force is the raw reading, so it wins over a deviator if the size is known. */
  private boolean usesForce(Row row) {
    return SpecimenRows.HAS_FORCE.test(row)
        && (cylinder.isPresent() || !row.has(TriaxialInputs.DEVIATOR));
  }

  private Reading reading(Row row, Deformation deformation, Optional<Bulging> bulging) {
    Optional<Value> area = bulging.map(shape -> shape.area(deformation, row));
    Value deviator =
        usesForce(row)
            ? stress(DEVIATOR, row, area.orElseThrow())
            : row.get(TriaxialInputs.DEVIATOR);
    return new Reading(
        row,
        pressures.at(row),
        apparatus.lessMembrane(deviator, deformation.strain(), row),
        deformation,
        apparatus.force(row),
        area);
  }

  private Value stress(Formula formula, Row row, Value area) {
    Value cell = pressures.cell(row);
    Value rod = thrustArea.orElseThrow();
    Quantity thrust = KN.of(0.1 * rod.in(CM2) * cell.in(MPA));
    Value force = apparatus.lessFriction(apparatus.force(row).orElseThrow(), thrust);
    return formula.gives(
        10 * (force.in(KN) - thrust.in(KN)) / area.in(CM2), MPA, force, rod, cell, area);
  }

  private Deformation deformation(Row row) {
    Optional<Value> stated = row.find(TriaxialInputs.AXIAL_STRAIN);
    Optional<Value> travel = displacements.apply(row);
    Optional<Value> shortening = travel.map(read -> shortening(read, row));
    Optional<Value> strain = strain(shortening, stated, Cylinder::axialStrain);
    if (strain.filter(value -> Math.abs(value.in(ONE)) >= 1).isPresent()) {
      throw new Refusal(
          "5.3.7.1",
          specimen.about(TERMS.text("impossible-strain", strain.get().quantity().to(PERCENT))),
          row.address());
    }
    if (scheme == Scheme.UU) {
      return new Deformation(shortening, strain, Optional.empty(), Optional.empty());
    }
    Optional<Value> change =
        volumes
            .apply(row)
            .map(
                read ->
                    apparatus.specimenVolume(
                        read, travel, pressures.cell(row), pressures.cell(rows.getFirst())));
    return new Deformation(
        shortening,
        strain,
        change,
        strain(change, row.find(TriaxialInputs.VOLUMETRIC_STRAIN), Cylinder::volumeStrain));
  }

  private Optional<Value> strain(
      Optional<Value> change, Optional<Value> stated, BiFunction<Cylinder, Value, Value> formula) {
    return stated.isPresent() && cylinder.isEmpty()
        ? stated
        : change.map(amount -> formula.apply(size(), amount)).or(() -> stated);
  }

  private Value shortening(Value travel, Row row) {
    if (!apparatus.isCompressible()) {
      return travel;
    }
    Row first = rows.getFirst();
    boolean zeroedAtFirst =
        displacements.apply(first).filter(start -> start.in(MM) == 0).isPresent();
    return apparatus.lessCompression(
        travel, onApparatus(row), zeroedAtFirst ? onApparatus(first) : UNLOADED.gives(0, MPA));
  }

  /** The apparatus was calibrated on a dummy that does not bulge. */
  private Value onApparatus(Row row) {
    Value pressure =
        usesForce(row)
            ? stress(ON_APPARATUS, row, size().area())
            : row.get(TriaxialInputs.DEVIATOR);
    return pressure.in(MPA) > 0 ? pressure : UNLOADED.gives(0, MPA);
  }

  private Cylinder size() {
    return cylinder.orElseThrow(() -> Cylinder.missing(specimen));
  }

  private void warnOfUnknownSize(Optional<ConsolidationStage> stage) {
    boolean settlement =
        specimen
            .find(TriaxialInputs.CONSOLIDATION_SETTLEMENT)
            .or(() -> stage.flatMap(ConsolidationStage::settlement))
            .isPresent();
    boolean volume =
        specimen.find(TriaxialInputs.CONSOLIDATION_VOLUME).isPresent() || stage.isPresent();
    if (!settlement || !volume) {
      List<NumberField> absent =
          Stream.of(TriaxialInputs.CONSOLIDATION_SETTLEMENT, TriaxialInputs.CONSOLIDATION_VOLUME)
              .filter(field -> field == TriaxialInputs.CONSOLIDATION_VOLUME ? !volume : !settlement)
              .toList();
      out.add(
          Finding.warning(
                  "5.3.5.7", specimen.about(TERMS.text("taken-as-zero", Text.join(", ", absent))))
              .at(specimen.address(absent.getFirst())));
    }
  }

  private void warnOfOtherDeviator(Compression compression) {
    double allowed = AGREEMENT * compression.peak();
    compression.readings().stream()
        .filter(reading -> usesForce(reading.row()))
        .filter(
            reading ->
                reading
                    .row()
                    .find(TriaxialInputs.DEVIATOR)
                    .filter(stated -> Math.abs(stated.in(MPA) - reading.q()) > allowed)
                    .isPresent())
        .findFirst()
        .ifPresent(
            reading ->
                out.add(
                    Finding.warning(
                            "",
                            compression.about(
                                "deviator-differs",
                                reading.deviator(),
                                reading.row().get(TriaxialInputs.DEVIATOR)))
                        .at(reading.row().address(TriaxialInputs.DEVIATOR))));
  }
}
