package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM2;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;

/**
 * The size of the shear box. A sheet of stresses at failure needs none.
 *
 * @param length along the shear: the diameter of a round box, the side of a square one
 * @param place where the size was entered
 */
public record Box(Optional<Value> length, Optional<Value> area, Address place) {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Formula ROUND = new Formula("5.1.6.1", Basis.READ, "A", "π·d²/4");
  private static final Formula SQUARE = new Formula("5.1.6.1", Basis.RULING, "A", "a²");
  private static final Formula DIAMETER_FROM_AREA =
      new Formula("5.1.1.6", Basis.RULING, "d", "√(4·A/π)");
  private static final Formula LIMIT = new Formula("5.1.6.1", Basis.RULING, "l_k", "γ_lim·d");

  /** A ring of 71.4 mm is sold as 40 cm², which is 0.1 % off. */
  private static final double AREA_AGREEMENT = 0.01;

  public static Box read(Sheet sheet, OutcomeBuilder out) {
    List<NumberField> sizes =
        Stream.of(SpecimenFields.DIAMETER, ShearInputs.SIDE, ShearInputs.BOX_LENGTH)
            .filter(sheet::has)
            .toList();
    if (sizes.size() > 1) {
      throw new Refusal(
          "", TERMS.text("box.two-sizes", sizes.get(0), sizes.get(1)), Address.of(sizes.get(1)));
    }
    Optional<Value> stated = sheet.find(ShearInputs.AREA);
    if (sizes.isEmpty()) {
      return new Box(
          stated.map(
              area -> DIAMETER_FROM_AREA.gives(Math.sqrt(4 * area.in(MM2) / Math.PI), MM, area)),
          stated,
          Address.of(stated.isPresent() ? ShearInputs.AREA : SpecimenFields.DIAMETER));
    }
    Optional<Value> computed =
        sheet
            .find(SpecimenFields.DIAMETER)
            .map(d -> ROUND.gives(Math.PI * d.in(CM) * d.in(CM) / 4, CM2, d))
            .or(
                () ->
                    sheet
                        .find(ShearInputs.SIDE)
                        .map(a -> SQUARE.gives(a.in(CM) * a.in(CM), CM2, a)));
    if (stated.isPresent()
        && computed.isPresent()
        && !Limits.near(stated.get().in(CM2), computed.get().in(CM2), AREA_AGREEMENT)) {
      out.add(
          Finding.warning("", TERMS.text("box.area-differs", stated.get(), computed.get()))
              .at(Address.of(ShearInputs.AREA)));
    }
    return new Box(
        sheet.find(sizes.getFirst()), stated.or(() -> computed), Address.of(sizes.getFirst()));
  }

  /** The displacement at the strain limit, up to which a strength is sought. */
  Optional<Value> limit(Sheet sheet) {
    Value strain = sheet.get(ShearInputs.STRAIN_LIMIT);
    return length.map(d -> LIMIT.gives(strain.in(ONE) * d.in(MM), MM, strain, d));
  }

  /** A displacement as a share of the length. The standard does not define this strain. */
  public Optional<Quantity> strain(Measured displacement) {
    return length.map(d -> ONE.of(displacement.in(MM) / d.in(MM)));
  }
}
