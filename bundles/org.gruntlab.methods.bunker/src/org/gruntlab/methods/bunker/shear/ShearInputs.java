package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.LITRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Solid;

/** What a laboratory records of a bulk solid at one moisture. */
final class ShearInputs {
  static final Terms TERMS = Terms.of(ShearInputs.class);

  static final NumberField LARGEST_GRAIN = TERMS.number("largest_grain", "", MM).positive();
  static final NumberField SAMPLE_MASS = TERMS.number("sample_mass", "", Unit.of("kg")).positive();
  static final NumberField REST_TIME = TERMS.number("rest_time", "", HOUR).notNegative();

  static final NumberField CELL_AREA = TERMS.number("cell_area", "F", CM2).positive().usual();
  static final NumberField DIAMETER = TERMS.number("diameter", "d", MM).positive();
  static final NumberField HEIGHT = TERMS.number("height", "h", MM).positive();
  static final NumberField RATE = TERMS.number("rate", "v", MM_PER_MIN).positive();
  static final NumberField OFFSET = TERMS.number("offset", "", MM).notNegative();
  static final NumberField TWISTS = TERMS.pureNumber("twists", "").notNegative();
  static final NumberField GAP = TERMS.number("gap", "", MM).notNegative();
  static final NumberField TARE = TERMS.number("tare", "P_0", Guide.KGF).notNegative();
  static final NumberField VESSEL_WIDTH = TERMS.number("vessel_width", "", MM).positive();
  static final NumberField VESSEL_HEIGHT = TERMS.number("vessel_height", "", MM).positive();

  static final Load P = normal("P", "sigma", "");
  static final Load S = shear("S", "tau", "n", "");
  static final Load P1 = normal("P1", "sigma1", "_1");
  static final Load S1 = shear("S1", "tau1", "n1", "_1");
  static final Load P2 = normal("P2", "sigma2", "_2");
  static final Load S2 = shear("S2", "tau2", "n2", "_2");
  static final NumberField STORAGE_TIME = TERMS.number("storage_time", "t", HOUR).notNegative();
  static final NumberField STORAGE_LOAD = TERMS.number("storage_load", "", Guide.KGF).positive();

  static final TextField LINING = TERMS.words("lining").usual();

  static final NumberField PRESSURE =
      TERMS.number("pressure", "p", Guide.KGF_PER_CM2).notNegative().usual();
  static final NumberField UNIT_WEIGHT =
      TERMS.number("unit_weight", "γ", Guide.TF_PER_M3).positive().usual();
  static final NumberField DENSITY = TERMS.number("density", "ρ", G_PER_CM3).positive();
  static final NumberField MASS = TERMS.number("mass", "M", Unit.of("kg")).positive();
  static final NumberField VOLUME = TERMS.number("volume", "V", LITRE).positive();

  static final Table LOCI =
      table("loci", List.of(), List.of(P, S, P1, S1, P2, S2), List.of(STORAGE_TIME, STORAGE_LOAD));
  static final Table WALL = table("wall", List.of(LINING), List.of(P, S), List.of());
  static final Table UNIT_WEIGHTS =
      TERMS.table("unit_weights", PRESSURE, UNIT_WEIGHT, DENSITY, MASS, VOLUME);

  static final Declaration.Section SOLID =
      TERMS.section(
          "solid",
          Solid.MATERIAL,
          Solid.MOISTURE.field(),
          Solid.FINES.field(),
          Solid.LARGEST_LUMP.field(),
          LARGEST_GRAIN,
          SAMPLE_MASS,
          REST_TIME);
  static final Declaration.Section TESTER =
      TERMS.section(
          "tester",
          CELL_AREA,
          DIAMETER,
          HEIGHT,
          RATE,
          OFFSET,
          TWISTS,
          GAP,
          TARE,
          VESSEL_WIDTH,
          VESSEL_HEIGHT);

  /** One load on the cell, which a row may give as a force, a stress or a dynamometer reading. */
  record Load(NumberField force, NumberField stress, Optional<NumberField> dial) {
    Stream<NumberField> columns() {
      return Stream.concat(Stream.of(force, stress), dial.stream());
    }

    /** The cell that holds it, or the one that should. */
    Address address(Row row) {
      return row.address(columns().filter(row::has).findFirst().orElse(force));
    }
  }

  private ShearInputs() {}

  private static Load normal(String force, String stress, String index) {
    return new Load(
        TERMS.number(force, "P" + index, Guide.KGF).positive().usual(),
        TERMS.number(stress, "σ" + index, KPA).positive(),
        Optional.empty());
  }

  private static Load shear(String force, String stress, String dial, String index) {
    return new Load(
        TERMS.number(force, "S" + index, Guide.KGF).positive().usual(),
        TERMS.number(stress, "τ" + index, KPA).positive(),
        Optional.of(TERMS.number(dial, "n" + index, MM).positive()));
  }

  private static Table table(String key, List<Field> first, List<Load> loads, List<Field> last) {
    List<Field> columns = new ArrayList<>(first);
    loads.stream().flatMap(Load::columns).forEach(columns::add);
    columns.addAll(last);
    return TERMS.table(key, columns.toArray(Field[]::new));
  }
}
