package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MM;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.common.Specimen;

/** Turns the table of readings into stresses, a {@link Shearing} for each specimen and stage. */
final class ShearingReader {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Formula LESS_CORRECTION = new Formula("5.1.6.1", Basis.RULING, "l", "l − Δ");

  private final Sheet sheet;
  private final OutcomeBuilder out;
  private final Stresses stresses;
  private final boolean reShears;
  private final List<Row> skipped = new ArrayList<>();

  ShearingReader(Sheet sheet, Box box, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
    stresses = new Stresses(sheet, box, "5.1.2.3", out);
    reShears = sheet.declaration().results().contains(Envelope.RESIDUAL.angle());
  }

  List<Shearing> readAll() {
    List<Row> rows = sheet.requireRows(ShearInputs.READINGS);
    Map<String, List<Row>> specimens =
        sheet.has(ShearInputs.READINGS, SpecimenFields.SPECIMEN)
            ? sheet.groups(ShearInputs.READINGS, SpecimenFields.SPECIMEN)
            : unlabelledSpecimens(rows);
    List<Shearing> shearings = new ArrayList<>();
    specimens.forEach(
        (label, own) -> {
          Specimen specimen = Specimen.of(label, sheet, ShearInputs.SPECIMENS);
          byStage(own)
              .forEach((stage, staged) -> read(specimen, stage, staged).ifPresent(shearings::add));
        });
    Specimen.warnOfStrangers(sheet, ShearInputs.SPECIMENS, specimens.keySet(), out);
    Specimen.warnOfStrangers(sheet, ShearInputs.CONSOLIDATION, specimens.keySet(), out);
    if (shearings.isEmpty()) {
      throw new Refusal("", TERMS.text("no-complete-row"), rows.getFirst().address());
    }
    if (!skipped.isEmpty()) {
      out.add(
          Finding.warning("", TERMS.text("rows-skipped", Text.of(skipped.size())))
              .at(skipped.getFirst().address()));
    }
    return shearings;
  }

  /** With no labels, a new normal load begins a specimen, and so does each failure point. */
  private Map<String, List<Row>> unlabelledSpecimens(List<Row> rows) {
    boolean curves = sheet.has(ShearInputs.READINGS, ShearInputs.DISPLACEMENT);
    SequencedMap<String, List<Row>> specimens = new LinkedHashMap<>();
    Optional<Value> load = Optional.empty();
    for (Row row : rows) {
      Optional<Value> own = stresses.normal(row);
      boolean sameLoad =
          own.isEmpty() || load.isPresent() && Envelope.isSameStress(own.get(), load.get());
      if (specimens.isEmpty() || !curves || !sameLoad) {
        specimens.put(Integer.toString(specimens.size() + 1), new ArrayList<>());
        load = own;
      }
      specimens.lastEntry().getValue().add(row);
    }
    return specimens;
  }

  private Map<ShearInputs.Stage, List<Row>> byStage(List<Row> rows) {
    if (!reShears) {
      return Map.of(ShearInputs.Stage.FIRST, rows);
    }
    Map<ShearInputs.Stage, List<Row>> stages = new EnumMap<>(ShearInputs.Stage.class);
    ShearInputs.Stage stage =
        sheet.is(ShearInputs.SCHEME, ShearInputs.Scheme.RESIDUAL)
            ? ShearInputs.Stage.RESIDUAL
            : ShearInputs.Stage.FIRST;
    for (Row row : rows) {
      stage = row.find(ShearInputs.STAGE).orElse(stage);
      stages.computeIfAbsent(stage, key -> new ArrayList<>()).add(row);
    }
    return stages;
  }

  private Optional<Shearing> read(Specimen specimen, ShearInputs.Stage stage, List<Row> rows) {
    boolean curve = rows.size() > 1;
    if (curve && rows.stream().noneMatch(row -> row.has(ShearInputs.DISPLACEMENT))) {
      throw new Refusal(
          "5.1.6.1",
          specimen.about(TERMS.text("curve-without-displacement", ShearInputs.DISPLACEMENT)),
          rows.get(1).address());
    }
    List<Shearing.Reading> readings = new ArrayList<>();
    Optional<Value> normal = Optional.empty();
    for (Row row : rows) {
      // The normal load is often written once, on the specimen's first row.
      Optional<Value> above = normal;
      normal = stresses.normal(row).or(() -> above);
      Optional<Value> applied = stresses.shear(row);
      if (applied.isEmpty() || curve && !row.has(ShearInputs.DISPLACEMENT)) {
        skipped.add(row);
      } else {
        Value sigma =
            normal.orElseThrow(
                () ->
                    new Refusal(
                        "", specimen.about(TERMS.text("no-normal-load")), normalPlace(row)));
        readings.add(
            new Shearing.Reading(
                row,
                sigma,
                applied.get(),
                stresses.lessFriction(applied.get(), sigma),
                displacement(row)));
      }
    }
    return readings.isEmpty()
        ? Optional.empty()
        : Optional.of(new Shearing(specimen, stage, readings));
  }

  private Address normalPlace(Row row) {
    return row.address(
        sheet.has(ShearInputs.READINGS, ShearInputs.NORMAL_FORCE)
            ? ShearInputs.NORMAL_FORCE
            : ShearInputs.NORMAL_STRESS);
  }

  private Optional<Value> displacement(Row row) {
    Optional<Value> read = row.find(ShearInputs.DISPLACEMENT);
    if (!sheet.has(ShearInputs.DISPLACEMENT_CORRECTION)) {
      return read;
    }
    Value correction = sheet.get(ShearInputs.DISPLACEMENT_CORRECTION);
    return read.map(l -> LESS_CORRECTION.gives(l.in(MM) - correction.in(MM), MM, l, correction));
  }
}
