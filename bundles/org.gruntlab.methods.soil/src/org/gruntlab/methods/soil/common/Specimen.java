package org.gruntlab.methods.soil.common;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** One specimen of a test. Its own row says what differs from the sheet's fields. */
public record Specimen(String label, Sheet sheet, Optional<Row> row) implements Printable {
  /**
   * Finds a specimen's row in a table that has one row for each.
   *
   * @throws Refusal if it has several
   */
  public static Specimen of(String label, Sheet sheet, Table specimens) {
    List<Row> rows =
        sheet.groups(specimens, SpecimenFields.SPECIMEN).getOrDefault(label, List.of());
    if (rows.size() > 1) {
      throw new Refusal(
          "",
          SoilState.TERMS.text("specimen.twice", Text.of(label), specimens.caption()),
          rows.get(1).address(SpecimenFields.SPECIMEN));
    }
    return new Specimen(label, sheet, rows.stream().findFirst());
  }

  /** Warns of rows that describe a specimen which has no readings, as a mistyped label does. */
  public static void warnOfStrangers(
      Sheet sheet, Table table, Set<String> known, OutcomeBuilder out) {
    sheet
        .groups(table, SpecimenFields.SPECIMEN)
        .forEach(
            (label, rows) -> {
              if (!known.contains(label)) {
                out.add(
                    Finding.warning(
                            "",
                            SoilState.TERMS.text(
                                "specimen.stranger", Text.of(label), table.caption()))
                        .at(rows.getFirst().address(SpecimenFields.SPECIMEN)));
              }
            });
  }

  /** The cells that hold a field for this specimen: its row if that has a value, else the sheet. */
  public Cells holding(Field field) {
    return row.filter(own -> own.has(field)).map(Cells.class::cast).orElse(sheet);
  }

  public Optional<Value> find(NumberField field) {
    return holding(field).find(field);
  }

  public Address address(Field field) {
    return holding(field).address(field);
  }

  /** A subject of a message, with the specimen's label before it. */
  public Text about(Text subject) {
    return text().plus(". ", subject);
  }

  @Override
  public Text text() {
    return SoilState.TERMS.text("specimen", Text.of(label));
  }
}
