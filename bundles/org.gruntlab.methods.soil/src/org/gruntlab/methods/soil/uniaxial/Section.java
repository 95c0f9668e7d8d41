package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM2;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.common.Specimen;

/** The initial cross-section of a specimen: a circle or a square. */
record Section(Value width, boolean square, Address place) {
  private static final Formula ROUND = new Formula("5.2.5.1", Basis.READ, "A_0", "π·d²/4");
  private static final Formula SQUARE = new Formula("5.2.5.1", Basis.READ, "A_0", "a²");

  /** A specimen's own shape wins over the sheet's. */
  static Optional<Section> of(Specimen specimen) {
    return specimen.row().flatMap(Section::in).or(() -> in(specimen.sheet()));
  }

  static Section required(Specimen specimen) {
    return of(specimen).orElseThrow(() -> specimen.sheet().missing(SpecimenFields.DIAMETER));
  }

  private static Optional<Section> in(Cells cells) {
    boolean square = cells.has(UniaxialInputs.SIDE);
    NumberField field = square ? UniaxialInputs.SIDE : SpecimenFields.DIAMETER;
    if (square && cells.has(SpecimenFields.DIAMETER)) {
      throw new Refusal(
          "",
          UniaxialInputs.TERMS.text("two-sizes", SpecimenFields.DIAMETER, field),
          cells.address(field));
    }
    return cells.find(field).map(width -> new Section(width, square, cells.address(field)));
  }

  Value area() {
    double squared = width.in(CM) * width.in(CM);
    return square
        ? SQUARE.gives(squared, CM2, width)
        : ROUND.gives(Math.PI * squared / 4, CM2, width);
  }
}
