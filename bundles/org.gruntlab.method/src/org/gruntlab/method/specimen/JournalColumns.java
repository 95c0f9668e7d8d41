package org.gruntlab.method.specimen;

import java.time.LocalDate;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Dates;

/** The columns that journals copy from the readings: specimen, date, time of day and note. */
public final class JournalColumns {

  /** The specimen's label. */
  public static final Output.Verbal SPECIMEN = SoilFields.TERMS.verbal("specimen");

  /** The day of the reading. */
  public static final Output.Verbal DATE = SoilFields.TERMS.verbal("date");

  /** The time of day of the reading. */
  public static final Output.Verbal CLOCK = SoilFields.TERMS.verbal("clock");

  /** The operator's remark. */
  public static final Output.Verbal NOTE = SoilFields.TERMS.verbal("note");

  private JournalColumns() {}

  /** Adds a row for a reading, with its date, time and note. The table must have those columns. */
  public static DerivedTable.Line line(DerivedTable.Builder table, Row reading) {
    return table
        .line(reading)
        .set(
            DATE,
            reading
                .find(SpecimenFields.READING_DATE)
                .map(day -> Dates.text(LocalDate.parse(day.english()))))
        .set(CLOCK, reading.find(SpecimenFields.CLOCK))
        .set(NOTE, reading.find(SpecimenFields.NOTE));
  }
}
