package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.LinkedTest;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Upstream;
import org.gruntlab.methods.bunker.shear.Characteristics;
import org.gruntlab.methods.bunker.shear.FlowFunction;
import org.gruntlab.methods.bunker.shear.WallLocus;

/**
 * The solid that fills the bunker: constants from the sheet, and curves from a shear test for the
 * rest.
 */
final class Fill {
  private static final Terms TERMS = BunkerInputs.TERMS;

  private final Sheet sheet;
  private final Optional<Characteristics> test;

  Fill(Sheet sheet, Optional<LinkedTest> shearTest) {
    this.sheet = sheet;
    test = shearTest.map(Characteristics::new);
  }

  Optional<Characteristics> test() {
    return test;
  }

  /**
   * The flow function with the area of the cell that it was measured in; a has no meaning without
   * it.
   */
  Strength strength() {
    if (sheet.has(BunkerInputs.A)) {
      return sheet
          .source(BunkerInputs.A)
          .flatMap(this::linkedStrength)
          .orElseGet(this::typedStrength);
    }
    Characteristics shear = test.orElseThrow(() -> lacking(BunkerInputs.A));
    Value storage = storage(shear);
    FlowFunction function =
        shear
            .flowFunction(storage)
            .orElseThrow(
                () ->
                    new Refusal(
                        "2.8",
                        TERMS.text("no-time-function", storage),
                        Address.of(BunkerInputs.SHEAR_TEST)));
    return tested(function, shear);
  }

  Value delta(Flow flow, Value load) {
    return forFlow(flow, BunkerInputs.FUNNEL_DELTA)
        .or(() -> sheet.find(BunkerInputs.DELTA))
        .or(() -> test.map(shear -> possible(shear.delta(load), BunkerInputs.DELTA, load)))
        .orElseThrow(() -> lacking(BunkerInputs.DELTA));
  }

  /** After storage, it is the angle of the time loci (1.29). */
  Value phi(Value load) {
    return sheet
        .find(BunkerInputs.PHI)
        .or(
            () ->
                test.map(
                    shear -> possible(shear.phi(storage(shear), load), BunkerInputs.PHI, load)))
        .orElseThrow(() -> lacking(BunkerInputs.PHI));
  }

  Value wallFriction(Value load, Value delta) {
    return sheet
        .find(BunkerInputs.WALL_FRICTION)
        .orElseGet(
            () ->
                wall()
                    .angle(load, delta)
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "2.6",
                                TERMS.text("no-sliding", load, delta),
                                Address.of(BunkerInputs.LINING))));
  }

  Value unitWeight(Flow flow, Value load) {
    return forFlow(flow, BunkerInputs.FUNNEL_UNIT_WEIGHT)
        .or(() -> sheet.find(BunkerInputs.UNIT_WEIGHT))
        .or(() -> test.flatMap(shear -> shear.unitWeight(load)))
        .orElseThrow(() -> lacking(BunkerInputs.UNIT_WEIGHT));
  }

  /** Says which of the shear test's curves a constant has replaced. */
  void noteConstants(OutcomeBuilder out) {
    for (Field field : BunkerInputs.PROPERTIES.fields()) {
      if (field instanceof NumberField number && sheet.has(number)) {
        sheet.source(field).ifPresent(source -> Upstream.passOnDoubts(source, field, out));
        if (test.isPresent()) {
          out.add(Finding.info("2.5", TERMS.text("replaces-test", field)).at(Address.of(field)));
        }
      }
    }
  }

  private Optional<Value> forFlow(Flow flow, NumberField funnelField) {
    return flow == Flow.FUNNEL ? sheet.find(funnelField) : Optional.empty();
  }

  /**
   * The shortest tested storage that covers the one asked for; the longest if none does or none is
   * asked (2.8).
   */
  private Value storage(Characteristics shear) {
    List<Value> times = shear.storageTimes();
    return sheet
        .find(BunkerInputs.STORAGE_TIME)
        .map(
            asked ->
                times.stream()
                    .filter(time -> time.atLeast(asked))
                    .findFirst()
                    .orElse(times.getLast()))
        .orElse(sheet.is(BunkerInputs.CONTINUOUS, YesNo.YES) ? times.getFirst() : times.getLast());
  }

  private Strength typedStrength() {
    Value a = sheet.get(BunkerInputs.A);
    Optional<Value> b = a.in(ONE) == 0 ? Optional.empty() : Optional.of(sheet.get(BunkerInputs.B));
    if (b.filter(root -> root.atMost(ONE.of(1))).isPresent()) {
      throw new Refusal(
          "(6)", TERMS.text("small-b", BunkerInputs.B, b.get()), Address.of(BunkerInputs.B));
    }
    Quantity storage =
        sheet.find(BunkerInputs.STORAGE_TIME).map(Value::quantity).orElse(HOUR.of(0));
    return new Strength(
        new FlowFunction(storage, a, b), sheet.get(BunkerInputs.CELL_AREA), List.of());
  }

  /** A linked a brings its own b and cell area. */
  private Optional<Strength> linkedStrength(LinkedTest source) {
    Characteristics shear = new Characteristics(source);
    Value a = sheet.get(BunkerInputs.A);
    return shear.storageTimes().stream()
        .flatMap(time -> shear.flowFunction(time).stream())
        .filter(function -> function.a().within(a, a))
        .findFirst()
        .map(function -> tested(function, shear));
  }

  private Strength tested(FlowFunction function, Characteristics shear) {
    Value area = shear.cellArea().orElseGet(() -> sheet.get(BunkerInputs.CELL_AREA));
    requireSame(BunkerInputs.CELL_AREA, area);
    function.b().ifPresent(b -> requireSame(BunkerInputs.B, b));
    return new Strength(function, area, shear.strengths(function.storage()));
  }

  private void requireSame(NumberField field, Value tested) {
    double rounding = 0.002;
    sheet
        .find(field)
        .filter(value -> !Limits.near(value.in(field.unit()), tested.in(field.unit()), rounding))
        .ifPresent(
            value -> {
              throw new Refusal(
                  "(6)", TERMS.text("not-of-the-test", field, value, tested), Address.of(field));
            });
  }

  private WallLocus wall() {
    List<WallLocus> walls = test.map(Characteristics::walls).orElse(List.of());
    if (walls.isEmpty()) {
      throw lacking(BunkerInputs.WALL_FRICTION);
    }
    Optional<Text> wanted = sheet.find(BunkerInputs.LINING);
    List<WallLocus> fitting =
        walls.stream()
            .filter(
                wall ->
                    wanted
                        .map(
                            name ->
                                Names.match(name.english(), wall.lining().english(), wall.lining()))
                        .orElse(true))
            .toList();
    if (fitting.size() != 1) {
      throw new Refusal(
          "1.21",
          TERMS.text(
              "which-lining",
              BunkerInputs.LINING,
              Text.join("; ", walls.stream().map(WallLocus::lining).toList())),
          Address.of(BunkerInputs.LINING));
    }
    return fitting.getFirst();
  }

  /** Far outside the tested loads, a line may leave the range of angles. */
  private static Value possible(Value angle, NumberField field, Value load) {
    if (!field.range().contains(angle.in(DEG))) {
      throw new Refusal(
          "1.23", TERMS.text("trend-impossible", field, angle, load), Address.of(field));
    }
    return angle;
  }

  private Refusal lacking(NumberField field) {
    return new Refusal(
        "2.5", TERMS.text("lacking", field, BunkerInputs.SHEAR_TEST), Address.of(field));
  }
}
