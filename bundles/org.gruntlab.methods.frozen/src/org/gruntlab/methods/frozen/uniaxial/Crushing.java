package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.common.Means;
import org.gruntlab.methods.soil.common.Specimen;

/** One specimen of the quick test (6.3.4). */
record Crushing(Specimen specimen, Row row) {
  private static final Terms TERMS = ColumnInputs.TERMS;

  static final Output.Numeric STRENGTH = TERMS.output("R_oc", "R_oc", MPA, Rounding.decimals(3));

  private static final Formula BRITTLE =
      new Formula("(6.16)", Basis.RESTORED, "R_oc", TERMS.text("formula.brittle"));
  private static final Formula PLASTIC =
      new Formula("(6.17)", Basis.RESTORED, "R_oc", TERMS.text("formula.plastic"));

  /** A row with no label is the next specimen. */
  static List<Crushing> readAll(Sheet sheet) {
    List<Crushing> all = new ArrayList<>();
    for (Row row : sheet.rows(ColumnInputs.QUICK)) {
      String label =
          row.find(SpecimenFields.SPECIMEN)
              .map(Text::english)
              .orElse(Integer.toString(all.size() + 1));
      if (all.stream().anyMatch(earlier -> earlier.specimen().label().equals(label))) {
        throw new Refusal(
            "6.3.4.3",
            TERMS.text("specimen-twice", Text.of(label)),
            row.address(SpecimenFields.SPECIMEN));
      }
      all.add(new Crushing(new Specimen(label, sheet, Optional.of(row)), row));
    }
    return all;
  }

  /** The mean of those that were measured. */
  Optional<Value> finalDiameter() {
    return Means.of(
        "6.3.7.2",
        ColumnInputs.FINAL_DIAMETERS.stream()
            .flatMap(field -> row.find(field).stream())
            .map(d -> d.as("d_m", MM))
            .toList());
  }

  /** The strain at failure. */
  Optional<Quantity> strain() {
    return row.find(ColumnInputs.FINAL_HEIGHT)
        .flatMap(
            last ->
                specimen
                    .find(SpecimenFields.HEIGHT)
                    .map(height -> ONE.of(1 - last.in(MM) / height.in(MM))));
  }

  Value strength() {
    Value force = row.get(ColumnInputs.FAILURE_FORCE);
    if (row.get(ColumnInputs.FRACTURE) == ColumnInputs.Fracture.BRITTLE) {
      Value area =
          Sections.area(specimen.holding(SpecimenFields.DIAMETER).get(SpecimenFields.DIAMETER))
              .as("A_0", CM2);
      return BRITTLE.gives(10 * force.in(KN) / area.in(CM2), MPA, force, area);
    }
    NumberField first = ColumnInputs.FINAL_DIAMETERS.getFirst();
    Value diameter = finalDiameter().orElseThrow(() -> row.missing(first));
    if (specimen
        .find(SpecimenFields.DIAMETER)
        .filter(initial -> !diameter.atLeast(initial))
        .isPresent()) {
      throw new Refusal(
          "6.3.7.2", specimen.about(TERMS.text("thinner", diameter)), row.address(first));
    }
    Value area = Sections.area(diameter).as("A_m", CM2);
    return PLASTIC.gives(10 * force.in(KN) / area.in(CM2), MPA, force, area);
  }
}
