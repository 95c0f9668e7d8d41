package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM2;

import java.util.List;
import java.util.Map;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.strength.common.Handbook;

/** What the section calculator gives. */
final class SectionResults {
  private static final Terms TERMS = SectionInputs.TERMS;
  static final Rounding DIGITS = Rounding.upTo(5);

  static final Output.Numeric AREA = TERMS.output("A", "A", MM2, DIGITS).alsoIn(CM2);
  static final Output.Numeric Z = length("z_c");
  static final Output.Numeric Y = length("y_c");
  static final Output.Numeric JZ = moment("J_z", "J_z");
  static final Output.Numeric JY = moment("J_y", "J_y");
  static final Output.Numeric JZY = moment("J_zy", "J_zy");
  static final Output.Numeric J1 = moment("J_1", "J_1");
  static final Output.Numeric J2 = moment("J_2", "J_2");
  static final Output.Numeric ANGLE = TERMS.output("alpha_1", "α_1", DEG, Rounding.decimals(2));
  static final Output.Numeric JP = moment("J_p", "J_p");
  static final Output.Numeric ORIGIN_Z = moment("I_z0", "I_z");
  static final Output.Numeric ORIGIN_Y = moment("I_y0", "I_y");
  static final Output.Numeric ORIGIN_ZY = moment("I_zy0", "I_zy");
  static final Output.Numeric RADIUS_Z = length("i_z");
  static final Output.Numeric RADIUS_Y = length("i_y");
  static final Output.Numeric RADIUS_1 = length("i_1");
  static final Output.Numeric RADIUS_2 = length("i_2");
  static final Output.Numeric WZ = modulus("W_z", "W_z");
  static final Output.Numeric WY = modulus("W_y", "W_y");
  static final Output.Numeric W1 = modulus("W_1", "W_1");
  static final Output.Numeric W2 = modulus("W_2", "W_2");
  static final Output.Numeric WP = modulus("W_p", "W_p");
  static final Output.Numeric J_BEAM = moment("J_beam", "J_b");
  static final Output.Numeric W_BEAM = modulus("W_beam", "W_b");

  static final List<Output> ALL =
      List.of(
          AREA, Z, Y, JZ, JY, JZY, J1, J2, ANGLE, JP, ORIGIN_Z, ORIGIN_Y, ORIGIN_ZY, RADIUS_Z,
          RADIUS_Y, RADIUS_1, RADIUS_2, WZ, WY, W1, W2, WP, J_BEAM, W_BEAM);

  private static final Output.Verbal PART = TERMS.verbal("part_name");
  private static final Output.Numeric PART_Z = TERMS.output("z_i", "z", MM, DIGITS);
  private static final Output.Numeric PART_Y = TERMS.output("y_i", "y", MM, DIGITS);

  private SectionResults() {}

  /** Each part's own properties; those of a hole are negative. */
  static DerivedTable table(List<Part> parts) {
    DerivedTable.Builder table =
        TERMS.derived("part_properties", PART, AREA, PART_Z, PART_Y, JZ, JY, JZY);
    for (Part part : parts) {
      Inertia own = part.inertia();
      DerivedTable.Line line =
          table.line(part.row()).set(PART, part).set(PART_Z, own.z()).set(PART_Y, own.y());
      Map.of(AREA, own.area(), JZ, own.jz(), JY, own.jy(), JZY, own.jzy())
          .forEach(
              (column, value) ->
                  line.set(column, column.unit().of(part.sign() * value.in(column.unit()))));
    }
    return table.build();
  }

  private static Output.Numeric length(String key) {
    return TERMS.output(key, key, MM, DIGITS);
  }

  private static Output.Numeric moment(String key, String symbol) {
    return TERMS.output(key, symbol, SectionInputs.MM4, DIGITS).alsoIn(Handbook.CM4);
  }

  private static Output.Numeric modulus(String key, String symbol) {
    return TERMS.output(key, symbol, SectionInputs.MM3, DIGITS).alsoIn(CM3);
  }
}
