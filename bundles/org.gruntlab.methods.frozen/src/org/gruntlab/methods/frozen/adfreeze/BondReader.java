package org.gruntlab.methods.frozen.adfreeze;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Moment;
import org.gruntlab.methods.frozen.creep.StageReader;
import org.gruntlab.methods.frozen.creep.Staged;
import org.gruntlab.methods.frozen.creep.Travel;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.shear.Box;
import org.gruntlab.methods.soil.shear.Envelope;
import org.gruntlab.methods.soil.shear.ShearInputs;
import org.gruntlab.methods.soil.shear.Stresses;

/** Turns the table of readings into a {@link Bond} for each specimen. */
final class BondReader {
  private static final Terms TERMS = BondInputs.TERMS;
  private static final Travel.Columns COLUMNS =
      new Travel.Columns("6.2.4.5", ShearInputs.DISPLACEMENT, List.of(BondInputs.GAUGE));

  private static final Formula OVERLAP =
      new Formula("6.2.4.4", Basis.RULING, "A_l", "A·(2/π)·(arccos(l/d) − (l/d)·√(1 − l²/d²))");
  private static final Formula SHEAR = new Formula("(5.3)", Basis.READ, "τ", "10·Q/A_l");

  private final Sheet sheet;
  private final Box box;
  private final OutcomeBuilder out;
  private final Stresses stresses;

  BondReader(Sheet sheet, Box box, OutcomeBuilder out) {
    this.sheet = sheet;
    this.box = box;
    this.out = out;
    stresses = new Stresses(sheet, box, "6.2.5.4", out);
  }

  List<Bond> readAll() {
    sheet.requireRows(BondInputs.READINGS);
    SequencedMap<String, List<Row>> readings =
        sheet.groups(BondInputs.READINGS, SpecimenFields.SPECIMEN);
    Specimen.warnOfStrangers(sheet, BondInputs.SPECIMENS, readings.keySet(), out);
    Map<String, List<Row>> rulings =
        readings.size() == 1 && !sheet.has(BondInputs.STAGES, SpecimenFields.SPECIMEN)
            ? Map.of(readings.firstEntry().getKey(), sheet.rows(BondInputs.STAGES))
            : sheet.groups(BondInputs.STAGES, SpecimenFields.SPECIMEN);
    if (!readings.keySet().containsAll(rulings.keySet())) {
      Specimen.warnOfStrangers(sheet, BondInputs.STAGES, readings.keySet(), out);
    }
    return readings.entrySet().stream()
        .map(
            group ->
                read(
                    Specimen.of(group.getKey(), sheet, BondInputs.SPECIMENS),
                    group.getValue(),
                    rulings.getOrDefault(group.getKey(), List.of())))
        .toList();
  }

  /**
   * The stress on the bond at a reading, less friction. A force bears on what is left of the area;
   * a stated stress is taken as the one that was held.
   */
  Value shear(LoadStage stage, Moment moment, Value normal) {
    Row load = loadRow(stage);
    Value applied =
        load.find(ShearInputs.SHEAR_FORCE)
            .filter(force -> box.area().isPresent())
            .map(
                force -> {
                  Value area = overlap(moment);
                  return SHEAR.gives(10 * force.in(KN) / area.in(CM2), MPA, force, area);
                })
            .orElseGet(() -> load.get(ShearInputs.SHEAR_STRESS));
    return stresses.lessFriction(applied, normal);
  }

  /** The load of a stage, as far as it was given as a force. */
  static Optional<Value> force(LoadStage stage) {
    return loadRow(stage).find(ShearInputs.SHEAR_FORCE);
  }

  private static Row loadRow(LoadStage stage) {
    return stage
        .loadRow()
        .orElseThrow(
            () -> stage.course().moments().getFirst().row().missing(ShearInputs.SHEAR_FORCE));
  }

  private Bond read(Specimen specimen, List<Row> rows, List<Row> rulings) {
    Value normal = normal(specimen, rows);
    Staged staged =
        new StageReader(sheet, COLUMNS, stresses::shear, ShearCreep::classify, out)
            .read(rows, rulings, "6.2.4.6");
    staged.stages().forEach(stage -> stage.requireHeld(stresses::shear));
    return new Bond(
        specimen,
        normal,
        staged,
        staged.stages().stream()
            .map(stage -> new Bond.Step(stage, shear(stage, stage.course().last(), normal)))
            .toList());
  }

  private Value normal(Specimen specimen, List<Row> rows) {
    List<Row> loaded = rows.stream().filter(row -> stresses.normal(row).isPresent()).toList();
    if (loaded.isEmpty()) {
      Cells cells = specimen.holding(BondInputs.NORMAL_STRESS);
      if (!cells.has(BondInputs.NORMAL_STRESS)) {
        out.add(
            Finding.info("6.2.4.2", TERMS.text("default-pressure", BondInputs.NORMAL_STRESS))
                .at(Address.of(BondInputs.NORMAL_STRESS)));
      }
      return cells.get(BondInputs.NORMAL_STRESS);
    }
    // The initial reading may be taken before the normal load goes on.
    Value normal = stresses.normal(loaded.getLast()).orElseThrow();
    for (Row row : loaded.subList(1, loaded.size())) {
      Value own = stresses.normal(row).orElseThrow();
      if (!Envelope.isSameStress(own, normal)) {
        throw new Refusal(
            "6.2.4.2", specimen.about(TERMS.text("normal-varies", own, normal)), row.address());
      }
    }
    return normal;
  }

  /** Two circles that have slid apart. */
  private Value overlap(Moment moment) {
    Value area = box.area().orElseThrow();
    Value diameter = box.length().orElseThrow();
    double share = Math.max(0, moment.millimetres()) / diameter.in(MM);
    if (share >= 1) {
      throw new Refusal(
          "6.2.4.4", TERMS.text("slid-off", moment.travel(), diameter), moment.row().address());
    }
    double left = 2 / Math.PI * (Math.acos(share) - share * Math.sqrt(1 - share * share));
    return OVERLAP.gives(left * area.in(CM2), CM2, area, moment.travel(), diameter);
  }
}
