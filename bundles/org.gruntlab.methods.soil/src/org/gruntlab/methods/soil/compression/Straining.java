package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;

/** Turns the stamp's travel, or a finished strain or void ratio, into a {@link Reading}. */
final class Straining {
  private static final Terms TERMS = CompressionFields.TERMS;
  private static final Formula FROM_VOIDS =
      new Formula("(5.31)", Basis.READ, "ε", "(e_0 − e)/(1 + e_0)");

  /** Two records of one void ratio may differ by the rounding of two decimals and of three. */
  private static final double VOID_ROUNDING = 0.0056;

  private final Sheet sheet;
  private final Cells specimen;
  private final Columns columns;
  private final OutcomeBuilder out;
  private final Optional<Value> ownVoidRatio;
  private final Map<Row, Row> successors = new IdentityHashMap<>();
  private final Formula net;
  private final Formula relative;
  private final Formula absolute;
  private final Formula reversed;

  Straining(
      Sheet sheet,
      Cells specimen,
      Columns columns,
      List<StepRows> steps,
      String clause,
      OutcomeBuilder out) {
    this.sheet = sheet;
    this.specimen = specimen;
    this.columns = columns;
    this.out = out;
    net = new Formula(clause, Basis.READ, "Δh", "Δh_i − Δ");
    relative = new Formula(clause, Basis.READ, "ε", "Δh/h");
    absolute = new Formula(clause, Basis.READ, "Δh", "ε·h");
    reversed = new Formula(clause, Basis.RULING, "ε", TERMS.text("formula.reversed"));
    for (int i = 1; i < steps.size(); i++) {
      successors.put(steps.get(i - 1).rows().getLast(), steps.get(i).rows().getFirst());
    }
    Row first = steps.getFirst().rows().getFirst();
    ownVoidRatio =
        columns
            .find(first, CompressionFields.START_VOID_RATIO)
            .or(
                () ->
                    columns
                        .find(first, CompressionFields.VOID_RATIO)
                        .filter(e -> steps.getFirst().megapascals() == 0))
            .map(e -> e.as("e_0", ONE));
  }

  /**
   * The specimen's own is preferred: the sheet's may be linked from another piece of the sample.
   */
  Optional<Value> initialVoidRatio() {
    return ownVoidRatio.or(
        () ->
            sheet.isReadable(SoilFields.VOID_RATIO)
                ? sheet.find(SoilFields.VOID_RATIO)
                : Optional.empty());
  }

  Reading reading(Row row, Timing.Moment moment, Gauging.Travel travel, int sign) {
    Optional<Value> measured =
        travel
            .gross()
            .map(
                gross ->
                    travel
                        .correction()
                        .map(
                            correction ->
                                net.gives(gross.in(MM) - correction.in(MM), MM, gross, correction))
                        .orElseGet(() -> gross.as("Δh", MM)));
    Value strain = measured.map(this::strainOf).orElseGet(() -> finishedStrain(row, sign));
    if (Math.abs(strain.in(ONE)) >= 1) {
      throw new Refusal(
          "", TERMS.text("impossible-strain", strain.quantity().to(PERCENT)), row.address());
    }
    Optional<Value> settlement =
        measured.or(
            () ->
                specimen
                    .find(SpecimenFields.HEIGHT)
                    .map(
                        height ->
                            absolute.gives(strain.in(ONE) * height.in(MM), MM, strain, height)));
    return new Reading(
        row,
        moment.time(),
        moment.elapsed(),
        travel.gauges(),
        travel.gross(),
        travel.correction(),
        settlement,
        strain);
  }

  private Value strainOf(Value settlement) {
    Value height = specimen.get(SpecimenFields.HEIGHT);
    return relative.gives(settlement.in(MM) / height.in(MM), ONE, settlement, height);
  }

  private Value finishedStrain(Row row, int sign) {
    Optional<Value> given = columns.find(row, CompressionFields.STRAIN);
    if (given.isPresent()) {
      return sign > 0 ? given.get() : reversed.gives(0 - given.get().in(ONE), ONE, given.get());
    }
    Value initial = ownVoidRatio.orElseGet(() -> sheet.get(SoilFields.VOID_RATIO));
    Value e = voidRatio(row);
    return FROM_VOIDS.gives((initial.in(ONE) - e.in(ONE)) / (1 + initial.in(ONE)), ONE, initial, e);
  }

  /** Laboratories often give the start of the next step to one more digit than the end of this. */
  private Value voidRatio(Row row) {
    Value end = row.get(CompressionFields.VOID_RATIO);
    Optional<Value> next =
        Optional.ofNullable(successors.get(row))
            .flatMap(successor -> columns.find(successor, CompressionFields.START_VOID_RATIO));
    if (next.isPresent() && Math.abs(next.get().in(ONE) - end.in(ONE)) > VOID_ROUNDING) {
      out.add(
          Finding.warning("", TERMS.text("void-gap", end, next.get()))
              .at(row.address(CompressionFields.VOID_RATIO)));
      return end;
    }
    return next.orElse(end);
  }
}
