package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;

/** The ways in which one row of weighings gives a value (GOST 5180-2015). */
enum Weighing {
  DRYING(PhysicalInputs.TARE_MASS, PhysicalInputs.WET_MASS, PhysicalInputs.DRY_MASS),
  RING(
      PhysicalInputs.RING_MASS,
      PhysicalInputs.RING_AND_SOIL_MASS,
      PhysicalInputs.RING_VOLUME,
      PhysicalInputs.RING_DIAMETER,
      PhysicalInputs.RING_HEIGHT),
  PYCNOMETER(
      PhysicalInputs.SOIL_MASS,
      PhysicalInputs.FLASK_WITH_SOIL,
      PhysicalInputs.FLASK_WITH_LIQUID,
      PhysicalInputs.LIQUID_DENSITY);

  static final String CLAUSE = "5180";

  private final List<NumberField> columns;

  Weighing(NumberField... columns) {
    this.columns = List.of(columns);
  }

  List<NumberField> columns() {
    return columns;
  }

  /** The value of a row, under this symbol. */
  Value of(Row row, String symbol) {
    return switch (this) {
      case DRYING -> drying(row, symbol);
      case RING -> ring(row, symbol);
      case PYCNOMETER -> pycnometer(row, symbol);
    };
  }

  private static Value drying(Row row, String symbol) {
    Value tare = row.get(PhysicalInputs.TARE_MASS);
    Value wet = row.get(PhysicalInputs.WET_MASS);
    Value dry = row.get(PhysicalInputs.DRY_MASS);
    if (dry.atMost(tare) || !dry.atMost(wet)) {
      throw refusal("masses.drying", row, PhysicalInputs.DRY_MASS);
    }
    return recalled(symbol, "(m_1 − m_0)/(m_0 − m)")
        .gives(
            100 * Math.max(0, wet.in(GRAM) - dry.in(GRAM)) / (dry.in(GRAM) - tare.in(GRAM)),
            PERCENT,
            wet,
            dry,
            tare);
  }

  private static Value ring(Row row, String symbol) {
    Value empty = row.get(PhysicalInputs.RING_MASS);
    Value full = row.get(PhysicalInputs.RING_AND_SOIL_MASS);
    if (full.atMost(empty)) {
      throw refusal("masses.ring", row, PhysicalInputs.RING_AND_SOIL_MASS);
    }
    Value volume = volume(row);
    return recalled(symbol, "(m_1 − m_0)/V")
        .gives((full.in(GRAM) - empty.in(GRAM)) / volume.in(CM3), G_PER_CM3, full, empty, volume);
  }

  private static Value volume(Row row) {
    if (row.has(PhysicalInputs.RING_VOLUME) || !row.has(PhysicalInputs.RING_DIAMETER)) {
      return row.get(PhysicalInputs.RING_VOLUME);
    }
    Value d = row.get(PhysicalInputs.RING_DIAMETER);
    Value h = row.get(PhysicalInputs.RING_HEIGHT);
    return recalled("V", "π·d²·h/4").gives(Math.PI * d.in(CM) * d.in(CM) * h.in(CM) / 4, CM3, d, h);
  }

  private static Value pycnometer(Row row, String symbol) {
    Value soil = row.get(PhysicalInputs.SOIL_MASS);
    Value withSoil = row.get(PhysicalInputs.FLASK_WITH_SOIL);
    Value withLiquid = row.get(PhysicalInputs.FLASK_WITH_LIQUID);
    Value liquid = row.get(PhysicalInputs.LIQUID_DENSITY);
    double displaced = soil.in(GRAM) + withLiquid.in(GRAM) - withSoil.in(GRAM);
    if (displaced <= 0 || withSoil.atMost(withLiquid)) {
      throw refusal("masses.pycnometer", row, PhysicalInputs.FLASK_WITH_SOIL);
    }
    return recalled(symbol, "ρ_l·m_0/(m_0 + m_2 − m_1)")
        .gives(
            liquid.in(G_PER_CM3) * soil.in(GRAM) / displaced,
            G_PER_CM3,
            liquid,
            soil,
            withLiquid,
            withSoil);
  }

  private static Formula recalled(String symbol, String expression) {
    return new Formula(CLAUSE, Basis.RECALLED, symbol, expression);
  }

  private static Refusal refusal(String message, Row row, NumberField column) {
    return new Refusal(CLAUSE, PhysicalInputs.TERMS.text(message), row.address(column));
  }
}
