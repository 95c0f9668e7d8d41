package org.gruntlab.site;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.site.ElementStatistics.CAPTIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Origin;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.statistics.StatisticsInputs;
import org.gruntlab.methods.statistics.StatisticsInputs.Side;
import org.gruntlab.methods.statistics.modulus.DesignModulus;
import org.gruntlab.model.LabTest;
import org.gruntlab.site.audit.NamedSoil;

/**
 * Hands an element's normative E_oed, e and I_L, and its triaxial moduli, to {@code
 * design-modulus}.
 */
final class ModulusSheet {
  private static final List<Field> CHOICES = List.of(DesignModulus.SOURCE, SoilFields.SOIL);
  private static final Formula MEAN =
      new Formula("", Basis.RULING, "", CAPTIONS.text("mean-of-specimens"));

  /** Half a step of the table, over which m_oed changes by up to a sixth. */
  private static final double LIKE_VOID_RATIO = 0.05;

  private final Series series;
  private final Characteristic oedometric;
  private final SequencedMap<Series, Characteristic> all;
  private final LinkedSheet sheet = new LinkedSheet(DesignModulus.COMPARISONS);
  private final List<Finding> findings = new ArrayList<>();

  ModulusSheet(Series series, SequencedMap<Series, Characteristic> all) {
    this.series = series;
    this.all = all;
    oedometric = all.get(series);
  }

  Characteristic evaluate() {
    String key = series.key().replace("oedometer.E_oed", DesignModulus.ID + ".E");
    normative(oedometric).ifPresent(cell -> sheet.put(DesignModulus.OEDOMETRIC, cell));
    Evaluation first = series.tests().getFirst();
    for (NumberField end : List.of(DesignModulus.FROM, DesignModulus.TO)) {
      first
          .outcome()
          .result(end.key())
          .ifPresent(result -> sheet.put(end, sheet.link(first, result)));
    }
    putProperty(SoilFields.VOID_RATIO, "e");
    find("physical", "e").findFirst().map(all::get).ifPresent(this::doubtVoidRatio);
    putProperty(SoilFields.LIQUIDITY_INDEX, "I_L");
    putSoil();
    putComparisons();
    sheet.put(RecordFields.SYNTHETIC, oedometric.evaluation().sheet().cell(RecordFields.SYNTHETIC));
    Treatments.apply(oedometric.element(), key, CHOICES, sheet);
    oedometric.evaluation().outcome().findings().stream()
        .filter(finding -> finding.severity() == Severity.WARNING)
        .forEach(finding -> findings.add(Finding.warning("", finding.message())));
    Evaluation evaluation =
        sheet.evaluate(new DesignModulus(), oedometric.element(), key, findings);
    return new Characteristic(
        oedometric.element(),
        key,
        Text.of("E = m_oed·E_oed").plus("; ", series.source()),
        evaluation,
        sheet.testsByRow(),
        CHOICES,
        List.of(line(evaluation)));
  }

  /** E is its own design value just where E_oed is. */
  private DesignLine line(Evaluation evaluation) {
    DesignLine from = oedometric.lines().getFirst();
    Optional<Result> modulus = evaluation.outcome().result(DesignModulus.MODULUS.key());
    Optional<Result> design =
        modulus.filter(
            known ->
                from.capacity().isPresent()
                    && StatisticsInputs.SIDE
                        .is(Side.NONE)
                        .holdsFor(oedometric.evaluation().sheet()));
    return new DesignLine(
        DesignModulus.MODULUS, from.count(), modulus, Optional.empty(), design, design);
  }

  private void doubtVoidRatio(Characteristic physical) {
    DesignLine line = physical.lines().getFirst();
    if (line.normative().orElse(null) instanceof Result.Numeric e) {
      meanOf(ofSpecimens(SoilFields.VOID_RATIO)).stream()
          .filter(mean -> !Limits.atMost(Math.abs(mean - e.value().in(ONE)), LIKE_VOID_RATIO))
          .forEach(
              mean ->
                  findings.add(
                      Finding.warning(
                          "",
                          CAPTIONS.text(
                              "other-void-ratio", e.text(), Rounding.decimals(3).text(mean)))));
      if (line.capacity().isEmpty()) {
        findings.add(Finding.warning("", CAPTIONS.text("few-void-ratios", e.text())));
      }
    }
  }

  private static OptionalDouble meanOf(List<Value> values) {
    return values.stream().mapToDouble(value -> value.in(ONE)).average();
  }

  private List<Value> ofSpecimens(NumberField field) {
    return counted(series).stream()
        .flatMap(
            test ->
                Stream.of(test.sheet())
                    .filter(cells -> cells.isReadable(field))
                    .flatMap(cells -> cells.find(field).stream())
                    .map(
                        value ->
                            new Value(
                                value.symbol(),
                                value.quantity(),
                                new Origin.Link(Address.of(field), test.test().getId(), value))))
        .toList();
  }

  /** The element's normative value, or else the mean of the oedometer's own specimens. */
  private void putProperty(NumberField field, String result) {
    List<Value> own = ofSpecimens(field);
    find("physical", result)
        .flatMap(found -> normative(all.get(found)).stream())
        .findFirst()
        .or(
            () ->
                meanOf(own).stream()
                    .mapToObj(
                        mean ->
                            sheet.link(
                                oedometric.evaluation(),
                                new Result.Numeric(
                                    new Output.Numeric(
                                        field.key(),
                                        field.caption(),
                                        field.symbol(),
                                        ONE,
                                        Rounding.decimals(3)),
                                    MEAN.gives(mean, ONE, own).as(field.symbol(), ONE))))
                    .findFirst())
        .ifPresent(cell -> sheet.put(field, cell));
  }

  private void putSoil() {
    List<Soil> soils =
        Stream.concat(
                counted(series).stream()
                    .map(Evaluation::sheet)
                    .filter(cells -> cells.isReadable(SoilFields.SOIL))
                    .flatMap(cells -> cells.find(SoilFields.SOIL).stream()),
                find("physical", "I_p")
                    .flatMap(found -> counted(found).stream())
                    .flatMap(test -> NamedSoil.of(test).stream()))
            .distinct()
            .sorted()
            .toList();
    if (soils.size() == 1) {
      sheet.put(SoilFields.SOIL, soils.getFirst());
    } else if (!soils.isEmpty()) {
      // Empty rather than unreadable, as triaxial tests need no soil.
      findings.add(
          Finding.info(
              "",
              CAPTIONS.text(
                  "mixed-soil",
                  Text.join(", ", soils.stream().map(SoilFields.SOIL::captionOf).toList()))));
    }
  }

  /** Tests of one sample side by side; where there are none, the two normative values. */
  private void putComparisons() {
    List<Series> triaxial =
        find("triaxial", "E").filter(found -> state(found).equals(state(series))).toList();
    for (Series other : triaxial) {
      Map<EObject, List<Evaluation>> bySample =
          counted(other).stream().collect(Collectors.groupingBy(twin -> twin.test().eContainer()));
      for (Evaluation own : counted(series)) {
        bySample
            .getOrDefault(own.test().eContainer(), List.of())
            .forEach(
                twin ->
                    compare(
                        twin.test(),
                        sheet.link(twin, other.result(twin)),
                        sheet.link(own, series.result(own))));
      }
    }
    if (sheet.testsByRow().isEmpty()) {
      triaxial.forEach(
          other ->
              normative(all.get(other))
                  .ifPresent(
                      modulus ->
                          normative(oedometric)
                              .ifPresent(
                                  own -> {
                                    compare(other.tests().getFirst().test(), modulus, own);
                                    sheet.putInRow(DesignModulus.LABEL, new Cell.Words("X_n"));
                                  })));
    }
    if (triaxial.isEmpty() && find("triaxial", "E").findAny().isPresent()) {
      findings.add(Finding.info("", CAPTIONS.text("other-state")));
    }
  }

  /** Whether the specimens were saturated, and whether remoulded. */
  private static Set<String> state(Series tests) {
    return tests.conditions().stream()
        .filter(one -> one.code().matches("yes|remoulded"))
        .map(TestCondition::key)
        .collect(Collectors.toSet());
  }

  private void compare(LabTest test, Cell triaxial, Cell own) {
    sheet.addRow(test, DesignModulus.LABEL);
    sheet.putInRow(DesignModulus.TRIAXIAL, triaxial);
    sheet.putInRow(DesignModulus.COMPARED, own);
  }

  private Stream<Series> find(String method, String result) {
    return all.keySet().stream().filter(other -> other.is(method, result));
  }

  private List<Evaluation> counted(Series tests) {
    Set<LabTest> kept = all.get(tests).counted();
    return tests.tests().stream().filter(test -> kept.contains(test.test())).toList();
  }

  private Optional<Cell> normative(Characteristic characteristic) {
    return characteristic
        .lines()
        .getFirst()
        .normative()
        .map(result -> sheet.link(characteristic.evaluation(), result));
  }
}
