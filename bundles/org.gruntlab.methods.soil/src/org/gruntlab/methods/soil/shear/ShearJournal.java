package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/** The derived tables: those of journals 1a and 1b, and the specimens' strengths. */
public final class ShearJournal {
  private static final Terms TERMS = ShearInputs.TERMS;

  public static final Output.Numeric NORMAL_STRESS =
      TERMS.output("sigma", "σ", MPA, Rounding.decimals(3));
  public static final Output.Numeric SHEAR_STRESS =
      TERMS.output("tau", "τ", MPA, Rounding.decimals(3));
  public static final Output.Numeric DISPLACEMENT =
      TERMS.output("displacement", "l", MM, Rounding.decimals(2));

  public static final Output.Numeric TIME = TERMS.output("time", "t", HOUR, Rounding.decimals(3));
  public static final Output.Numeric SHEAR_FORCE =
      TERMS.output("shear_force", "Q", KN, Rounding.decimals(3));
  public static final Output.Numeric NET_DISPLACEMENT =
      TERMS.output("net_displacement", "l − Δ", MM, Rounding.decimals(2));
  public static final Output.Numeric SHEAR_STRAIN =
      TERMS.output("shear_strain", "γ", PERCENT, Rounding.decimals(1));
  private static final Output.Verbal PICK = TERMS.verbal("pick");

  private static final Output.Numeric PRESSURE =
      TERMS.output("pressure", "p", MPA, Rounding.decimals(3));
  private static final Output.Numeric STEP_TIME =
      TERMS.output("stage_time", "t", HOUR, Rounding.decimals(3));
  private static final Output.Numeric GAUGE = TERMS.output("gauge", "n", MM, Rounding.decimals(3));
  private static final Output.Numeric SETTLEMENT =
      TERMS.output("settlement", "Δh", MM, Rounding.decimals(3));
  private static final Output.Numeric STRAIN =
      TERMS.output("strain", "ε", ONE, Rounding.decimals(3));

  /** A reading, with the rate of shear since the one before it. */
  public record Sheared(Row row, Optional<Quantity> rate) {}

  private ShearJournal() {}

  static DerivedTable consolidation(List<Preconsolidation> consolidations) {
    DerivedTable.Builder table =
        TERMS.derived(
            "consolidation",
            JournalColumns.SPECIMEN,
            JournalColumns.DATE,
            PRESSURE,
            JournalColumns.CLOCK,
            STEP_TIME,
            GAUGE,
            SETTLEMENT,
            STRAIN,
            JournalColumns.NOTE);
    for (Preconsolidation consolidation : consolidations) {
      for (Preconsolidation.Reading reading : consolidation.readings()) {
        JournalColumns.line(table, reading.row())
            .set(JournalColumns.SPECIMEN, Text.of(consolidation.specimen().label()))
            .set(PRESSURE, reading.pressure())
            .set(STEP_TIME, reading.row().find(ShearInputs.STEP_TIME))
            .set(GAUGE, reading.row().find(ShearInputs.GAUGE))
            .set(SETTLEMENT, reading.settlement())
            .set(STRAIN, consolidation.strain(reading));
      }
    }
    return table.build();
  }

  /** Starts the table of journal 1b, with a method's own columns before the note. */
  public static DerivedTable.Builder readingsTable(List<Output> own) {
    List<Output> columns =
        new ArrayList<>(
            List.of(
                JournalColumns.SPECIMEN,
                JournalColumns.DATE,
                JournalColumns.CLOCK,
                TIME,
                NORMAL_STRESS,
                SHEAR_FORCE,
                SHEAR_STRESS,
                DISPLACEMENT,
                NET_DISPLACEMENT,
                SHEAR_STRAIN));
    columns.addAll(own);
    columns.add(JournalColumns.NOTE);
    return TERMS.derived("readings", columns.toArray(Output[]::new));
  }

  static DerivedTable readings(
      List<Shearing> shearings,
      Box box,
      List<Output> own,
      BiConsumer<DerivedTable.Line, Sheared> fill) {
    DerivedTable.Builder table = readingsTable(own);
    for (Shearing shearing : shearings) {
      Text label = label(shearing);
      Shearing.Reading previous = shearing.readings().getFirst();
      for (Shearing.Reading reading : shearing.readings()) {
        DerivedTable.Line line =
            JournalColumns.line(table, reading.row())
                .set(JournalColumns.SPECIMEN, label)
                .set(TIME, reading.row().find(ShearInputs.TIME))
                .set(NORMAL_STRESS, reading.normal())
                .set(
                    SHEAR_FORCE,
                    box.area()
                        .map(area -> KN.of(reading.applied().in(MPA) * area.in(CM2) / 10))
                        .or(() -> reading.row().find(ShearInputs.SHEAR_FORCE).map(Value::quantity)))
                .set(SHEAR_STRESS, reading.shear())
                .set(DISPLACEMENT, reading.row().find(ShearInputs.DISPLACEMENT))
                .set(NET_DISPLACEMENT, reading.displacement())
                .set(SHEAR_STRAIN, reading.displacement().flatMap(box::strain));
        fill.accept(line, new Sheared(reading.row(), ShearCourse.rate(previous, reading)));
        previous = reading;
      }
    }
    return table.build();
  }

  static DerivedTable strengths(List<Strength> strengths) {
    DerivedTable.Builder table =
        TERMS.derived(
            "strengths", JournalColumns.SPECIMEN, NORMAL_STRESS, SHEAR_STRESS, DISPLACEMENT, PICK);
    for (Strength strength : strengths) {
      table
          .line()
          .set(JournalColumns.SPECIMEN, label(strength.shearing()))
          .set(NORMAL_STRESS, strength.normal())
          .set(SHEAR_STRESS, strength.shear())
          .set(DISPLACEMENT, strength.displacement())
          .set(PICK, strength.pick());
    }
    return table.build();
  }

  private static Text label(Shearing shearing) {
    Text label = Text.of(shearing.specimen().label());
    return shearing.isResidual() ? TERMS.text("residual-of", label) : label;
  }
}
