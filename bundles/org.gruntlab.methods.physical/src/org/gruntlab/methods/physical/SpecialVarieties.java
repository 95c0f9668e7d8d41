package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.unit.Quantity;

/** The words of a name that come from other tests: collapse, swelling, salts, frost and ice. */
record SpecialVarieties(Sheet sheet, OutcomeBuilder out) {
  private static final Terms TERMS = PhysicalInputs.TERMS;
  private static final Quantity LOOSE_FROZEN_SATURATION = ONE.of(0.15);
  private static final Quantity PLASTIC_SAND_SATURATION = ONE.of(0.8);

  /** Our sources put the next class of iciness at 0.60 or at 0.80. */
  private static final Quantity LAST_SURE_ICE = ONE.of(0.6);

  List<Word> find(SoilKind kind, Optional<SandGrade> grade, Optional<Value> saturation) {
    List<Supplier<Optional<Word>>> varieties =
        List.of(
            () -> sheet.find(PhysicalInputs.COLLAPSE_STRAIN).map(Scales.COLLAPSE::classify),
            () -> sheet.find(PhysicalInputs.FREE_SWELL).map(Scales.SWELLING::classify),
            this::salinity,
            () -> frost().flatMap(temperature -> frozenState(temperature, kind, grade, saturation)),
            this::ice);
    return varieties.stream()
        .flatMap(variety -> out.attemptTo(variety).stream())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Value> frost() {
    return sheet
        .find(PhysicalInputs.TEMPERATURE)
        .filter(temperature -> temperature.in(CELSIUS) < 0);
  }

  private Optional<Word> salinity() {
    if (sheet.has(PhysicalInputs.SALINITY) && frost().isPresent()) {
      return omit("frozen-salinity", PhysicalInputs.SALINITY);
    }
    return sheet
        .find(PhysicalInputs.SALINITY)
        .map(content -> Scales.salinity(sheet.get(PhysicalInputs.SALTS)).classify(content));
  }

  private Optional<Word> ice() {
    Optional<Value> ice = sheet.find(PhysicalInputs.VISIBLE_ICE);
    if (ice.filter(share -> !share.atMost(LAST_SURE_ICE)).isPresent()) {
      out.add(
          Finding.warning(Grading.CLAUSE, TERMS.text("ice-unresolved"))
              .at(Address.of(PhysicalInputs.VISIBLE_ICE)));
    }
    return ice.map(Scales.ICE::classify);
  }

  private Optional<Word> frozenState(
      Value temperature, SoilKind kind, Optional<SandGrade> grade, Optional<Value> saturation) {
    Optional<Value> freezing = sheet.find(PhysicalInputs.FREEZING_POINT);
    if (freezing.filter(temperature::atLeast).isPresent()) {
      return omit("not-frozen", PhysicalInputs.TEMPERATURE);
    }
    if (saturation.filter(share -> share.atMost(LOOSE_FROZEN_SATURATION)).isPresent()) {
      return Optional.of(recalled("loose-frozen", temperature, saturation.get()));
    }
    Optional<Word> hard =
        hardFrozenCelsius(kind, grade).map(limit -> Scales.hardFrozen(limit).classify(temperature));
    if (hard.filter(word -> !word.isSilent()).isPresent()) {
      return hard;
    }
    boolean plastic =
        !kind.is(Soil.SAND)
            || saturation.filter(share -> !share.atLeast(PLASTIC_SAND_SATURATION)).isPresent();
    return hard.filter(word -> plastic)
        .flatMap(
            word ->
                freezing.map(point -> recalled("plastic-frozen", temperature, point).after(word)))
        .or(() -> omit("no-frozen-state", PhysicalInputs.TEMPERATURE));
  }

  private static Optional<Double> hardFrozenCelsius(SoilKind kind, Optional<SandGrade> grade) {
    return kind.soil()
        .flatMap(
            soil ->
                switch (soil) {
                  case SAND ->
                      grade.map(size -> size.compareTo(SandGrade.MEDIUM) <= 0 ? -0.1 : -0.3);
                  case SANDY_LOAM -> Optional.of(-0.6);
                  case LOAM -> Optional.of(-1.0);
                  case CLAY -> Optional.of(-1.5);
                  case ORGANO_MINERAL, ORGANIC, SEMI_ROCK -> Optional.empty();
                });
  }

  private static Word recalled(String id, Value... values) {
    return new Word(
        id,
        new Ground(Grading.CLAUSE, Basis.RECALLED, TERMS.text("ground." + id), List.of(values)),
        false);
  }

  private Optional<Word> omit(String reason, Field field) {
    out.add(Finding.info(Grading.CLAUSE, TERMS.text(reason)).at(Address.of(field)));
    return Optional.empty();
  }
}
