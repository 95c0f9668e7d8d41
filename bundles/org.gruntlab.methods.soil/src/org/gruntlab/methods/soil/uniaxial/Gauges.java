package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.Specimen;

/** Turns one direction's gauge readings, displacements or strains into a specimen's strains. */
final class Gauges {
  private static final Terms TERMS = UniaxialInputs.TERMS;
  private static final String CLAUSE = "5.2.5.2";
  private static final Formula NET = new Formula(CLAUSE, Basis.BEYOND_STANDARD, "Δh", "Δh − Δ");

  /** A first reading under more than this share of the greatest load is no zero reading. */
  private static final double SEATING_SHARE = 0.05;

  private final Direction direction;
  private final Specimen specimen;
  private final OutcomeBuilder out;
  private final List<NumberField> columns;
  private final boolean finished;
  private final Optional<Row> zero;
  private final int sign;
  private final Optional<Calibration> press;
  private final Formula change;
  private final Formula relative;

  /** A row with its stress. */
  record Load(Row row, Value stress) {
    double megapascals() {
      return stress.in(MPA);
    }
  }

  /** Takes the loads that have a deformation in this direction; there must be one. */
  Gauges(
      Direction direction,
      Specimen specimen,
      List<Load> loads,
      Calibration calibration,
      OutcomeBuilder out) {
    this.direction = direction;
    this.specimen = specimen;
    this.out = out;
    columns = columnsOf(direction, loads);
    finished = columns.contains(direction.strain());
    Load greatest = loads.stream().max(Comparator.comparingDouble(Load::megapascals)).orElseThrow();
    zero = zero(loads, greatest);
    DoubleSummaryStatistics travel = travel(greatest.row());
    sign = travel.getAverage() < 0 ? -1 : 1;
    Address place = greatest.row().address(columns.getFirst());
    if (travel.getMin() * travel.getMax() < 0) {
      out.add(Finding.warning(CLAUSE, specimen.about(TERMS.text("gauges-disagree"))).at(place));
    } else if (sign < 0) {
      out.add(
          Finding.info(CLAUSE, specimen.about(TERMS.text("reversed", columns.getFirst())))
              .at(place));
    }
    // Gauges that sit on the specimen itself do not see the press give.
    press =
        Optional.of(calibration)
            .filter(
                curve ->
                    curve.isGiven()
                        && direction == Direction.AXIAL
                        && !finished
                        && specimen.find(UniaxialInputs.GAUGE_LENGTH).isEmpty());
    press.ifPresent(curve -> out.add(Finding.info(CLAUSE, TERMS.text("press-corrected"))));
    change =
        new Formula(
            CLAUSE,
            Basis.READ,
            (finished ? direction.strain() : direction.displacement()).symbol(),
            TERMS.text("formula.change"));
    relative =
        new Formula(
            CLAUSE,
            Basis.READ,
            direction.strain().symbol(),
            direction == Direction.AXIAL ? "Δh/h" : "Δd/d");
  }

  Reading.Deformation at(Load load) {
    Value moved = moved(load.row());
    Optional<Value> net = finished ? Optional.empty() : Optional.of(lessPress(moved, load));
    Value strain =
        net.map(
                length -> {
                  Value base = base();
                  return relative.gives(length.in(MM) / base.in(MM), ONE, length, base);
                })
            .orElse(moved);
    if (Math.abs(strain.in(ONE)) >= 1) {
      throw new Refusal(
          CLAUSE,
          specimen.about(TERMS.text("impossible-strain", strain.quantity().to(PERCENT))),
          load.row().address(columns.getFirst()));
    }
    return new Reading.Deformation(net, strain);
  }

  /** Gauges are the raw readings, so they win over what was worked out from them. */
  private static List<NumberField> columnsOf(Direction direction, List<Load> loads) {
    Predicate<NumberField> used = column -> loads.stream().anyMatch(load -> load.row().has(column));
    List<NumberField> gauges = direction.gauges().stream().filter(used).toList();
    if (!gauges.isEmpty()) {
      return gauges;
    }
    return List.of(
        used.test(direction.displacement()) ? direction.displacement() : direction.strain());
  }

  /** Gauges count from their first reading, and so does anything else that is read unloaded. */
  private Optional<Row> zero(List<Load> loads, Load greatest) {
    Load first = loads.getFirst();
    Address place = first.row().address(columns.getFirst());
    if (direction.gauges().contains(columns.getFirst())) {
      if (loads.size() == 1) {
        throw new Refusal("5.2.3.4", specimen.about(TERMS.text("no-zero")), place);
      }
      if (!Limits.atMost(first.megapascals(), SEATING_SHARE * greatest.megapascals())) {
        out.add(
            Finding.warning("5.2.3.4", specimen.about(TERMS.text("loaded-zero", first.stress())))
                .at(place));
      }
      return Optional.of(first.row());
    }
    Value start = first.row().get(columns.getFirst());
    if (first.megapascals() > 0 || start.quantity().amount() == 0) {
      return Optional.empty();
    }
    out.add(
        Finding.info("5.2.3.4", specimen.about(TERMS.text("zeroed", columns.getFirst(), start)))
            .at(place));
    return Optional.of(first.row());
  }

  /** Every gauge in use must be read each time: the mean of fewer would jump. */
  private DoubleSummaryStatistics travel(Row row) {
    return columns.stream()
        .mapToDouble(
            column ->
                row.get(column).in(column.unit())
                    - zero.map(start -> start.get(column).in(column.unit())).orElse(0.0))
        .summaryStatistics();
  }

  private Value moved(Row row) {
    if (zero.isEmpty() && sign > 0) {
      return row.get(columns.getFirst());
    }
    List<Value> inputs = new ArrayList<>();
    for (NumberField column : columns) {
      inputs.add(row.get(column));
      zero.ifPresent(
          start -> inputs.add(start.get(column).as(column.symbol() + "(0)", column.unit())));
    }
    return change.gives(0 + sign * travel(row).getAverage(), columns.getFirst().unit(), inputs);
  }

  private Value lessPress(Value moved, Load load) {
    return press
        .filter(curve -> load.megapascals() > 0 && moved.in(MM) != 0)
        .map(curve -> curve.at(load.stress(), out))
        .map(give -> NET.gives(moved.in(MM) - give.in(MM), MM, moved, give))
        .orElse(moved);
  }

  private Value base() {
    return direction == Direction.LATERAL
        ? Section.required(specimen).width()
        : specimen
            .find(UniaxialInputs.GAUGE_LENGTH)
            .map(length -> length.as("h", MM))
            .orElseGet(() -> specimen.holding(SpecimenFields.HEIGHT).get(SpecimenFields.HEIGHT));
  }
}
