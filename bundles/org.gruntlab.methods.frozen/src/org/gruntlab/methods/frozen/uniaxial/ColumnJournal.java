package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.common.FrozenColumns;
import org.gruntlab.methods.frozen.creep.CreepFields;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Moment;
import org.gruntlab.methods.frozen.creep.Staged;
import org.gruntlab.methods.frozen.creep.Travel;

/** The derived tables of journals 8a and 8b, and that of the stages. */
final class ColumnJournal {
  private static final Terms TERMS = ColumnInputs.TERMS;
  private static final Rounding THOUSANDTHS = Rounding.decimals(3);

  static final Output.Numeric TIME = TERMS.output("time", "t", HOUR, THOUSANDTHS);
  static final Output.Numeric STRESS = TERMS.output("stress", "σ", MPA, THOUSANDTHS);
  static final Output.Numeric SHORTENING = length("shortening", "Δh");
  static final Output.Numeric STRAIN = TERMS.output("strain", "ε", ONE, Rounding.decimals(5));
  static final Output.Numeric LATERAL_STRAIN =
      TERMS.output("lateral_strain", "ε_x", ONE, Rounding.decimals(5));
  static final Output.Numeric STRAIN_RATE =
      TERMS.output("strain_rate", "ε̇", Flow.PER_HOUR, Rounding.upTo(3));

  private static final List<Output.Numeric> AXIAL =
      lengths(ColumnInputs.AXIAL_GAUGES, "gauge_mean", "n");
  private static final List<Output.Numeric> LATERAL =
      lengths(ColumnInputs.LATERAL_GAUGES, "lateral_mean", "m");
  private static final List<Output.Numeric> DIAMETERS =
      lengths(ColumnInputs.FINAL_DIAMETERS, "final_diameter", "d_m").stream()
          .map(column -> TERMS.output(column.key(), column.symbol(), MM, Rounding.decimals(1)))
          .toList();
  private static final Output.Numeric WIDENING = length("widening", "Δd");
  private static final Output.Numeric AREA = TERMS.output("area", "A", CM2, Rounding.decimals(2));
  private static final Output.Numeric AREA_GAIN =
      TERMS.output("area_gain", "ΔA", CM2, Rounding.decimals(2));
  private static final Output.Numeric INTERVAL = TERMS.output("interval", "Δt", HOUR, THOUSANDTHS);
  private static final Output.Numeric INCREMENT = length("increment", "Δh_i");
  private static final Output.Numeric RATE =
      TERMS.output("rate", "v", FrozenColumns.MM_PER_HOUR, Rounding.upTo(3));
  private static final Output.Numeric FORCE = TERMS.output("force", "F", KN, THOUSANDTHS);
  private static final Output.Numeric TOP_UP = TERMS.output("top_up", "ΔF", KN, THOUSANDTHS);
  private static final Output.Numeric FAILURE_TIME =
      TERMS.output("failure_time", "t", HOUR, Rounding.upTo(3));
  private static final Output.Numeric FINAL_HEIGHT =
      TERMS.output("final_height", "h_k", MM, Rounding.decimals(1));
  private static final Output.Verbal FRACTURE = TERMS.verbal("failure");

  private ColumnJournal() {}

  /** Journal 8a. */
  static DerivedTable quick(
      Sheet sheet, List<Crushing> crushings, Function<Crushing, Optional<Value>> strength) {
    DerivedTable.Builder table =
        table(
            "quick",
            List.of(FAILURE_TIME, FRACTURE, FORCE),
            DIAMETERS,
            List.of(AREA, FINAL_HEIGHT, Crushing.STRENGTH));
    for (Crushing crushing : crushings) {
      Row row = crushing.row();
      DerivedTable.Line line =
          JournalColumns.line(table, row)
              .set(JournalColumns.SPECIMEN, Text.of(crushing.specimen().label()))
              .set(FrozenColumns.TEMPERATURE, FrozenColumns.temperature(sheet, row))
              .set(FAILURE_TIME, row.find(ColumnInputs.FAILURE_TIME))
              .set(FRACTURE, row.find(ColumnInputs.FRACTURE).map(ColumnInputs.FRACTURE::captionOf))
              .set(FORCE, row.find(ColumnInputs.FAILURE_FORCE))
              .set(AREA, crushing.finalDiameter().map(Sections::area))
              .set(FINAL_HEIGHT, row.find(ColumnInputs.FINAL_HEIGHT))
              .set(Crushing.STRENGTH, strength.apply(crushing));
      copy(line, row, ColumnInputs.FINAL_DIAMETERS, DIAMETERS);
    }
    return table.build();
  }

  /** Journal 8b. */
  static DerivedTable readings(Sheet sheet, Column column) {
    DerivedTable.Builder table =
        table(
            "readings",
            List.of(TIME, CreepFields.STAGE_LABEL, STRESS),
            Stream.concat(AXIAL.stream(), LATERAL.stream()).toList(),
            List.of(
                SHORTENING,
                WIDENING,
                STRAIN,
                LATERAL_STRAIN,
                AREA,
                AREA_GAIN,
                INTERVAL,
                INCREMENT,
                RATE,
                STRAIN_RATE));
    Map<LoadStage, Value> stresses = new IdentityHashMap<>();
    column.steps().forEach(step -> stresses.put(step.stage(), step.stress()));
    Travel.Start start = column.staged().start();
    if (start.unloaded()) {
      reading(table, sheet, start.row()).set(TIME, HOUR.of(0)).set(STRESS, MPA.of(0));
    }
    for (Staged.Entry entry : column.staged().entries()) {
      Moment moment = entry.moment();
      DerivedTable.Line line =
          reading(table, sheet, moment.row())
              .set(TIME, entry.elapsed())
              .set(CreepFields.STAGE_LABEL, Text.of(entry.stage().label()))
              .set(STRESS, stresses.get(entry.stage()))
              .set(SHORTENING, moment.travel())
              .set(WIDENING, column.widening(moment))
              .set(STRAIN, column.strain(moment))
              .set(LATERAL_STRAIN, column.lateralStrain(moment))
              .set(INTERVAL, entry.interval())
              .set(INCREMENT, entry.increment())
              .set(RATE, entry.rate())
              .set(
                  STRAIN_RATE,
                  entry
                      .rate()
                      .map(
                          rate ->
                              Flow.PER_HOUR.of(
                                  rate.in(FrozenColumns.MM_PER_HOUR) / column.height().in(MM))));
      if (sheet.has(SpecimenFields.DIAMETER)) {
        double area = Sections.squareCentimetres(column.diameter(moment));
        line.set(AREA, CM2.of(area))
            .set(AREA_GAIN, CM2.of(area - Sections.squareCentimetres(column.initialDiameter())));
      }
    }
    return table.build();
  }

  /** The force is that of (6.9), and the top-up that of (6.12) by the end of the stage. */
  static DerivedTable stages(Sheet sheet, Column column, List<Flow> flows) {
    DerivedTable.Builder table =
        TERMS.derived(
            "stages",
            CreepFields.STAGE_LABEL,
            STRESS,
            FORCE,
            TOP_UP,
            CreepFields.DURATION,
            RATE,
            STRAIN_RATE,
            CreepFields.KIND);
    for (Column.Step step : column.steps()) {
      Optional<Flow> flow = flows.stream().filter(own -> own.step() == step).findFirst();
      DerivedTable.Line line =
          table
              .line(step.last().row())
              .set(CreepFields.STAGE_LABEL, Text.of(step.stage().label()))
              .set(STRESS, step.stress())
              .set(CreepFields.DURATION, HOUR.of(step.last().hours()))
              .set(RATE, flow.map(Flow::rate))
              .set(STRAIN_RATE, flow.map(Flow::strainRate))
              .set(CreepFields.KIND, step.stage().kindInWords());
      if (sheet.has(SpecimenFields.DIAMETER)) {
        Value from = column.startDiameter(step.stage());
        line.set(FORCE, Sections.load(step.stress(), from))
            .set(TOP_UP, Sections.topUp(step.stress(), from, column.diameter(step.last())));
      }
    }
    return table.build();
  }

  private static DerivedTable.Line reading(DerivedTable.Builder table, Sheet sheet, Row row) {
    DerivedTable.Line line =
        JournalColumns.line(table, row)
            .set(JournalColumns.SPECIMEN, Text.of(1))
            .set(FrozenColumns.TEMPERATURE, FrozenColumns.temperature(sheet, row));
    copy(line, row, ColumnInputs.AXIAL_GAUGES, AXIAL);
    copy(line, row, ColumnInputs.LATERAL_GAUGES, LATERAL);
    return line;
  }

  /** Parallel readings, and their mean in the last column. */
  private static void copy(
      DerivedTable.Line line, Row row, List<NumberField> fields, List<Output.Numeric> columns) {
    for (int i = 0; i < fields.size(); i++) {
      line.set(columns.get(i), row.find(fields.get(i)));
    }
    fields.stream()
        .flatMap(field -> row.find(field).stream())
        .mapToDouble(value -> value.in(MM))
        .average()
        .ifPresent(mean -> line.set(columns.getLast(), MM.of(mean)));
  }

  private static DerivedTable.Builder table(
      String key, List<Output> first, List<? extends Output> middle, List<Output> last) {
    List<Output> head =
        List.of(
            JournalColumns.SPECIMEN,
            JournalColumns.DATE,
            FrozenColumns.TEMPERATURE,
            JournalColumns.CLOCK);
    return TERMS.derived(
        key,
        Stream.of(head, first, middle, last, List.of(JournalColumns.NOTE))
            .flatMap(List::stream)
            .toArray(Output[]::new));
  }

  private static List<Output.Numeric> lengths(
      List<NumberField> fields, String meanKey, String meanSymbol) {
    return Stream.concat(
            fields.stream().map(field -> length(field.key(), field.symbol())),
            Stream.of(length(meanKey, meanSymbol)))
        .toList();
  }

  private static Output.Numeric length(String key, String symbol) {
    return TERMS.output(key, symbol, MM, THOUSANDTHS);
  }
}
