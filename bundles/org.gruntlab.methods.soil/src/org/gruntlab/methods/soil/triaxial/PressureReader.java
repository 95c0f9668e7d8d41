package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.common.Specimen;

/** Finds the cell and pore pressures of one specimen's readings, however the sheet gives them. */
final class PressureReader {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Formula FROM_MEAN = new Formula("5.3.7.1", Basis.RULING, "σ_3", "p − q/3");
  private static final Formula FROM_EFFECTIVE =
      new Formula("5.3.5.2", Basis.RULING, "σ_3", "σ′_c + u_0");
  private static final Formula BACK = new Formula("5.3.5.2", Basis.RULING, "u_0", "σ_3 − σ′_c");
  private static final Formula NO_BACK =
      new Formula("5.3.5.2", Basis.RULING, "u_0", TERMS.text("formula.no-back-pressure"));
  private static final Formula FROM_EXCESS = new Formula("5.3.7.5", Basis.RULING, "u", "u_0 + Δu");

  private final Specimen specimen;
  private final Scheme scheme;
  private final OutcomeBuilder out;
  private final Map<Row, Value> cells;
  private final Map<Row, Value> backs;
  private final Optional<Value> consolidation;
  private final Optional<Value> statedBack;
  private Optional<Value> assumedBack = Optional.empty();

  /** Takes all the specimen's rows, as a pressure may stand in one that is otherwise empty. */
  PressureReader(Specimen specimen, List<Row> rows, Scheme scheme, OutcomeBuilder out) {
    this.specimen = specimen;
    this.scheme = scheme;
    this.out = out;
    cells = carriedDown(specimen, rows, TriaxialInputs.CELL_PRESSURE);
    backs = carriedDown(specimen, rows, TriaxialInputs.BACK_PRESSURE);
    consolidation = specimen.find(TriaxialInputs.CONSOLIDATION_PRESSURE);
    Row first = rows.getFirst();
    statedBack =
        Optional.ofNullable(backs.get(first))
            .or(
                () ->
                    consolidation.flatMap(
                        effective ->
                            Optional.ofNullable(cells.get(first))
                                .map(
                                    cell ->
                                        BACK.gives(
                                            cell.in(MPA) - effective.in(MPA),
                                            MPA,
                                            cell,
                                            effective))));
  }

  /**
   * The pressure in each row. One that is written once holds for the rows below it; above the first
   * one, the specimen's own value holds, or else that first one.
   */
  static Map<Row, Value> carriedDown(Specimen specimen, List<Row> rows, NumberField column) {
    Map<Row, Value> values = new IdentityHashMap<>();
    Optional<Value> current =
        specimen
            .find(column)
            .or(() -> rows.stream().flatMap(row -> row.find(column).stream()).findFirst());
    for (Row row : rows) {
      current = row.has(column) ? row.find(column) : current;
      current.ifPresent(value -> values.put(row, value));
    }
    return values;
  }

  /** The back pressure at the start of shear, if the sheet tells it. */
  Optional<Value> backPressure() {
    return statedBack;
  }

  Value cell(Row row) {
    if (!row.has(TriaxialInputs.CELL_PRESSURE) && row.has(TriaxialInputs.MEAN_STRESS)) {
      Value p = row.get(TriaxialInputs.MEAN_STRESS);
      Value q = row.get(TriaxialInputs.DEVIATOR);
      return FROM_MEAN.gives(p.in(MPA) - q.in(MPA) / 3, MPA, p, q);
    }
    return Optional.ofNullable(cells.get(row))
        .or(
            () ->
                consolidation.map(
                    effective -> {
                      Value back = statedBack.orElseGet(() -> withoutBackPressure(row));
                      return FROM_EFFECTIVE.gives(
                          effective.in(MPA) + back.in(MPA), MPA, effective, back);
                    }))
        .orElseThrow(
            () ->
                new Refusal(
                    "",
                    specimen.about(TERMS.text("no-cell-pressure", TriaxialInputs.CELL_PRESSURE)),
                    row.address(TriaxialInputs.CELL_PRESSURE)));
  }

  Pressures at(Row row) {
    Optional<Value> pore =
        row.find(TriaxialInputs.PORE_PRESSURE)
            .or(
                () ->
                    row.find(TriaxialInputs.EXCESS_PORE_PRESSURE)
                        .map(
                            excess -> {
                              Value back = back(row);
                              return FROM_EXCESS.gives(
                                  back.in(MPA) + excess.in(MPA), MPA, back, excess);
                            }))
            .or(() -> scheme == Scheme.CD ? Optional.of(back(row).as("u", MPA)) : Optional.empty());
    return new Pressures(cell(row), pore);
  }

  /** A full pore pressure includes a back pressure, and σ3 cannot be had without knowing it. */
  private Value withoutBackPressure(Row row) {
    if (row.has(TriaxialInputs.PORE_PRESSURE)) {
      throw specimen.sheet().missing(TriaxialInputs.BACK_PRESSURE);
    }
    return NO_BACK.gives(0, MPA);
  }

  private Value back(Row row) {
    return Optional.ofNullable(backs.get(row))
        .or(() -> statedBack)
        .or(() -> assumedBack)
        .orElseGet(this::assumeNoBack);
  }

  private Value assumeNoBack() {
    if (!TriaxialInputs.UNSATURATED.holdsFor(specimen.sheet())) {
      out.add(
          Finding.info("5.3.7.5", specimen.about(TERMS.text("no-back-pressure")))
              .at(Address.of(TriaxialInputs.BACK_PRESSURE)));
    }
    assumedBack = Optional.of(NO_BACK.gives(0, MPA));
    return assumedBack.get();
  }
}
