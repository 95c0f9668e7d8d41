package org.gruntlab.site;

import java.util.List;
import java.util.Optional;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.statistics.StatisticsInputs;
import org.gruntlab.model.Entry;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.ModelFactory;
import org.gruntlab.model.Treatment;
import org.gruntlab.model.data.Datum;

/** The engineer's choices for an element's statistics. Each edit is one undo step. */
public final class Treatments {
  private Treatments() {}

  /** Sets a choice as it was typed; an empty one returns to the default. */
  public static void choose(
      OpenProject open, Characteristic characteristic, Field field, String typed) {
    Datum value = Typing.read(field, typed);
    GeoElement element = characteristic.element();
    String key = keyOf(field, characteristic.key());
    if (!value.equals(chosen(characteristic, field))) {
      String unit = field instanceof NumberField number ? number.unit().id() : "";
      open.change(
          field.caption(),
          element,
          () -> Stored.put(treatmentIn(element, key), field.key(), unit, value));
    }
  }

  public static Datum chosen(Characteristic characteristic, Field field) {
    return entry(characteristic.element(), characteristic.key(), field)
        .map(Entry::getValue)
        .orElse(Datum.NONE);
  }

  /** Leaves a test out of one characteristic, or counts it again. It stays in view. */
  public static void exclude(
      OpenProject open, Characteristic characteristic, LabTest test, boolean excluded) {
    if (excluded != excluded(characteristic.element(), characteristic.key()).contains(test)) {
      open.change(
          StatisticsInputs.EXCLUDE.caption(),
          characteristic.element(),
          () -> {
            List<LabTest> tests =
                treatmentIn(characteristic.element(), characteristic.key()).getExcluded();
            if (excluded) {
              tests.add(test);
            } else {
              tests.remove(test);
            }
          });
    }
  }

  public static List<LabTest> excluded(GeoElement element, String key) {
    return treatment(element, key).<List<LabTest>>map(Treatment::getExcluded).orElse(List.of());
  }

  /** Puts the stored choices over a sheet's defaults. */
  static void apply(GeoElement element, String key, List<Field> choices, LinkedSheet sheet) {
    for (Field field : choices) {
      entry(element, key, field)
          .ifPresent(
              entry -> {
                if (entry.getValue() instanceof Datum.Numeric(double number)
                    && field instanceof NumberField numeric) {
                  sheet.put(
                      field,
                      new Cell.Amount(
                          Unit.parse(entry.getUnit()).orElse(numeric.unit()).of(number)));
                } else if (!(entry.getValue() instanceof Datum.None)) {
                  sheet.put(field, new Cell.Words(Stored.text(entry.getValue()).english()));
                }
              });
    }
  }

  /** One edition of the standard holds for the whole element. */
  private static String keyOf(Field field, String characteristic) {
    return field == StatisticsInputs.CRITERION ? "" : characteristic;
  }

  private static Optional<Entry> entry(GeoElement element, String key, Field field) {
    return treatment(element, keyOf(field, key))
        .flatMap(treatment -> Stored.entry(treatment, field.key()));
  }

  private static Optional<Treatment> treatment(GeoElement element, String key) {
    return element.getTreatments().stream()
        .filter(treatment -> treatment.getCharacteristic().equals(key))
        .findFirst();
  }

  private static Treatment treatmentIn(GeoElement element, String key) {
    return treatment(element, key)
        .orElseGet(
            () -> {
              Treatment treatment = ModelFactory.eINSTANCE.createTreatment();
              treatment.setCharacteristic(key);
              element.getTreatments().add(treatment);
              return treatment;
            });
  }
}
