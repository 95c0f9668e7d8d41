package org.gruntlab.methods.physical;

import java.util.ArrayList;
import java.util.List;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.specimen.SoilFields;

/** A property that is measured: given as a finished value, or as a table of parallels. */
enum Property {
  WATER_CONTENT(SoilFields.WATER_CONTENT, PhysicalResults.WATER_CONTENT, Weighing.DRYING),
  DENSITY(SoilFields.DENSITY, PhysicalResults.DENSITY, Weighing.RING),
  PARTICLE_DENSITY(
      SoilFields.PARTICLE_DENSITY, PhysicalResults.PARTICLE_DENSITY, Weighing.PYCNOMETER),
  LIQUID_LIMIT(SoilFields.LIQUID_LIMIT, PhysicalResults.LIQUID_LIMIT, Weighing.DRYING),
  PLASTIC_LIMIT(SoilFields.PLASTIC_LIMIT, PhysicalResults.PLASTIC_LIMIT, Weighing.DRYING);

  private final NumberField field;
  private final Output.Numeric result;
  private final Weighing weighing;
  private final Table table;
  private final Rule rule;

  Property(NumberField field, Output.Numeric result, Weighing weighing) {
    this.field = field;
    this.result = result;
    this.weighing = weighing;
    List<Field> columns = new ArrayList<>(List.of(PhysicalInputs.CONTAINER));
    columns.addAll(weighing.columns());
    columns.add(field);
    table =
        PhysicalInputs.TERMS
            .table(field.key(), columns.toArray(Field[]::new))
            .when(field.usage().applies());
    rule = PhysicalInputs.TERMS.rule("A." + result.key()).when(field.usage().applies());
  }

  /** The finished value: a field of the sheet, and a column of the table. */
  NumberField field() {
    return field;
  }

  Output.Numeric result() {
    return result;
  }

  Weighing weighing() {
    return weighing;
  }

  Table table() {
    return table;
  }

  /** The allowed difference of its parallels. */
  Rule rule() {
    return rule;
  }
}
