package org.gruntlab.methods.frozen.adfreeze;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.JournalColumns;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.common.FrozenColumns;
import org.gruntlab.methods.frozen.creep.CreepFields;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Moment;
import org.gruntlab.methods.frozen.creep.Schedule;
import org.gruntlab.methods.frozen.creep.Staged;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.shear.Box;
import org.gruntlab.methods.soil.shear.ShearInputs;
import org.gruntlab.methods.soil.shear.ShearJournal;

/** The programme, the derived table of journal 1b, and that of the stages. */
final class BondJournal {
  private static final Terms TERMS = BondInputs.TERMS;

  private static final Output.Numeric FINAL_GAIN =
      TERMS.output("final_gain", "Δl_12", MM, Rounding.decimals(3));
  private static final Output.Numeric EARLY =
      TERMS.output("early_slope", "b_1", ONE, Rounding.decimals(2));
  private static final Output.Numeric LATE =
      TERMS.output("late_slope", "b_2", ONE, Rounding.decimals(2));

  private static final int STAGES_OFFERED = 6;

  private BondJournal() {}

  static Optional<DerivedTable> programme(Sheet sheet, Optional<StageLoads> loads) {
    String clause = loads.map(StageLoads::clause).orElse("6.2.4.4");
    return new Programme()
        .add(
            BondInputs.NORMAL_STRESS.caption(),
            sheet
                .find(BondInputs.PROGRAMME_PRESSURE)
                .map(Value::quantity)
                .or(BondInputs.NORMAL_STRESS::fallback),
            "6.2.4.2")
        .add(
            TERMS.text("programme.loads"),
            Optional.of(
                loads.map(BondJournal::series).orElseGet(() -> TERMS.text("programme.no-loads"))),
            clause)
        .add(Schedule.CAPTION, Schedule.WORDS, "6.2.4.5")
        .add(TERMS.text("programme.end"), Optional.of(TERMS.text("programme.end.value")), "6.2.4.7")
        .build();
  }

  static DerivedTable readings(Sheet sheet, Box box, BondReader reader, List<Bond> bonds) {
    DerivedTable.Builder table = ShearJournal.readingsTable(FrozenColumns.OF_SHEAR);
    double correction = sheet.get(ShearInputs.DISPLACEMENT_CORRECTION).in(MM);
    for (Bond bond : bonds) {
      for (Staged.Entry entry : bond.staged().entries()) {
        Moment moment = entry.moment();
        Quantity net = MM.of(moment.millimetres() - correction);
        DerivedTable.Line line =
            JournalColumns.line(table, moment.row())
                .set(JournalColumns.SPECIMEN, Text.of(bond.specimen().label()))
                .set(ShearJournal.TIME, entry.elapsed())
                .set(ShearJournal.NORMAL_STRESS, bond.normal())
                .set(ShearJournal.SHEAR_FORCE, BondReader.force(entry.stage()))
                .set(ShearJournal.SHEAR_STRESS, reader.shear(entry.stage(), moment, bond.normal()))
                .set(ShearJournal.DISPLACEMENT, moment.travel())
                .set(ShearJournal.NET_DISPLACEMENT, net)
                .set(ShearJournal.SHEAR_STRAIN, box.strain(net));
        FrozenColumns.fillShear(line, sheet, moment.row(), entry.rate());
      }
    }
    return table.build();
  }

  static DerivedTable stages(List<Bond> bonds) {
    DerivedTable.Builder table =
        TERMS.derived(
            "stages",
            JournalColumns.SPECIMEN,
            CreepFields.STAGE_LABEL,
            ShearJournal.SHEAR_STRESS,
            CreepFields.DURATION,
            FINAL_GAIN,
            EARLY,
            LATE,
            CreepFields.KIND);
    for (Bond bond : bonds) {
      for (Bond.Step step : bond.steps()) {
        LoadStage stage = step.stage();
        Optional<ShearCreep.Slopes> slopes = ShearCreep.slopes(stage);
        table
            .line(stage.course().last().row())
            .set(JournalColumns.SPECIMEN, Text.of(bond.specimen().label()))
            .set(CreepFields.STAGE_LABEL, Text.of(stage.label()))
            .set(ShearJournal.SHEAR_STRESS, step.shear())
            .set(CreepFields.DURATION, HOUR.of(stage.course().hours()))
            .set(FINAL_GAIN, stage.course().finalGain())
            .set(EARLY, slopes.map(known -> ONE.of(known.early())))
            .set(LATE, slopes.map(known -> ONE.of(known.late())))
            .set(CreepFields.KIND, stage.kindInWords());
      }
    }
    return table.build();
  }

  private static Text series(StageLoads loads) {
    List<Text> forces =
        IntStream.range(0, STAGES_OFFERED)
            .mapToObj(
                step ->
                    StageLoads.FIRST
                        .rounding()
                        .text(loads.first().in(KN) + step * loads.step().in(KN)))
            .toList();
    return Text.join("; ", forces).plus("… ", KN);
  }
}
