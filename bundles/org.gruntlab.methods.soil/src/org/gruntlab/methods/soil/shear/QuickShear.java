package org.gruntlab.methods.soil.shear;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.SpecimenFields;

/**
 * The unconsolidated quick shear, for a method that prescribes it under clauses of its own. The
 * method declares the sections and tables given here, {@link Envelope#PEAK}, its own four rules,
 * {@link ShearRules#STRENGTH} and {@link ShearRules#LINE}.
 */
public record QuickShear(Rule threeStresses, Rule pace, Rule end, Rule finalWaterContent) {
  public static final Declaration.Section TEST =
      ShearInputs.TERMS.section(
          "test", ShearInputs.LOADING, ShearInputs.RATE, ShearInputs.STRAIN_LIMIT);
  public static final Declaration.Section BOX =
      ShearInputs.TERMS.section(
          "box",
          SpecimenFields.DIAMETER,
          ShearInputs.AREA,
          SpecimenFields.HEIGHT,
          ShearInputs.FRICTION,
          ShearInputs.DISPLACEMENT_CORRECTION,
          ShearInputs.GAP);

  /** The settlement under the normal load, before the shear. */
  public static final Table SETTLING = ShearInputs.CONSOLIDATION.when(Condition.ALWAYS);

  /** The table {@code readings}, with a method's own columns at its end. */
  public static Table readings(Field... own) {
    return adapted(ShearInputs.READINGS, List.of(ShearInputs.STAGE), own);
  }

  /** The table {@code specimens}, with a method's own columns at its end. */
  public static Table specimens(Field... own) {
    return adapted(
        ShearInputs.SPECIMENS,
        List.of(
            ShearInputs.HOLD_TIME,
            ShearInputs.T100,
            ShearInputs.SOAKING_TIME,
            ShearInputs.SQUEEZED,
            ShearInputs.RESIDUAL_AT),
        own);
  }

  /**
   * Gives the results, tables and graphs, and checks the rules.
   *
   * @param ownColumns of the derived table of readings, which {@code fill} fills
   * @return the specimens' strengths
   */
  public List<Envelope.Failure> compute(
      Sheet sheet,
      Box box,
      List<Output> ownColumns,
      BiConsumer<DerivedTable.Line, ShearJournal.Sheared> fill,
      OutcomeBuilder out) {
    out.attempt(() -> SpecimenChecks.checkStrainLimit(sheet, out));
    out.attempt(() -> out.add(ShearJournal.consolidation(Preconsolidation.readAll(sheet, out))));
    List<Shearing> shearings = new ShearingReader(sheet, box, out).readAll();
    out.attempt(() -> out.add(ShearJournal.readings(shearings, box, ownColumns, fill)));
    List<Strength> strengths =
        shearings.stream().map(shearing -> Strength.of(shearing, sheet, box, out)).toList();
    out.add(ShearJournal.strengths(strengths));
    List<Envelope> envelopes = Envelope.fitAll(strengths, threeStresses, out);
    ShearPlots.curves(strengths, sheet, box).ifPresent(out::add);
    out.add(ShearPlots.envelopes(envelopes));
    shearings.forEach(
        shearing -> out.attempt(() -> check(new CourseChecks(sheet, shearing, box, out))));
    return envelopes.getFirst().points();
  }

  private void check(CourseChecks checks) {
    checks.checkQuick(pace);
    checks.checkEnd(end);
    checks.checkFinalWaterContent(finalWaterContent);
  }

  private static Table adapted(Table table, List<Field> unused, Field... own) {
    return ShearInputs.TERMS.table(
        table.key(),
        Stream.concat(
                table.columns().stream().filter(column -> !unused.contains(column)), Stream.of(own))
            .toArray(Field[]::new));
  }
}
