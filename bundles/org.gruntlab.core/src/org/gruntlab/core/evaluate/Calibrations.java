package org.gruntlab.core.evaluate;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Dates;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.LabTest;

/** Picks the calibration of a test's apparatus that was in force on the test's date. */
final class Calibrations {
  private static final Terms TERMS = Evaluator.TERMS;

  private Calibrations() {}

  static Optional<DataTable> supply(LabTest test, Table table, Consumer<Finding> findings) {
    String name = Stored.words(test, RecordFields.APPARATUS);
    if (test.getMethod().equals(CalibrationMethod.ID)) {
      return Optional.empty();
    }
    List<LabTest> offered =
        Projects.project(test).flatMap(project -> Projects.apparatus(project, name)).stream()
            .flatMap(apparatus -> apparatus.getCalibrations().stream())
            .filter(
                calibration ->
                    Stored.table(calibration, table.key())
                        .filter(rows -> Stored.rowCount(rows) > 0)
                        .isPresent())
            .sorted(Comparator.comparing(Calibrations::start))
            .toList();
    if (offered.isEmpty()) {
      return Optional.empty();
    }
    Optional<LocalDate> tested = day(test, RecordFields.DATE);
    LabTest chosen =
        offered.reversed().stream()
            .filter(calibration -> !start(calibration).isAfter(tested.orElse(LocalDate.MAX)))
            .findFirst()
            .orElse(offered.getFirst());
    Text dated = day(chosen, RecordFields.DATE).map(Dates::text).orElse(TERMS.text("undated"));
    findings.accept(
        Finding.info("", TERMS.text("calibration-used", table.caption(), Text.of(name), dated))
            .at(Address.of(RecordFields.APPARATUS)));
    doubt(chosen, tested, offered.size())
        .ifPresent(
            doubt ->
                findings.accept(
                    Finding.warning("", TERMS.text(doubt, Text.of(name), dated))
                        .at(Address.of(RecordFields.DATE))));
    return Stored.table(chosen, table.key());
  }

  private static Optional<String> doubt(
      LabTest calibration, Optional<LocalDate> tested, int offered) {
    Optional<LocalDate> end = day(calibration, CalibrationMethod.VALID_UNTIL);
    if (tested.isEmpty()) {
      return offered > 1 || end.isPresent()
          ? Optional.of("calibration-test-undated")
          : Optional.empty();
    }
    boolean valid =
        !tested.get().isBefore(start(calibration))
            && !tested.get().isAfter(end.orElse(LocalDate.MAX));
    return valid ? Optional.empty() : Optional.of("calibration-not-valid");
  }

  private static LocalDate start(LabTest calibration) {
    return day(calibration, RecordFields.DATE).orElse(LocalDate.MIN);
  }

  private static Optional<LocalDate> day(LabTest test, TextField field) {
    try {
      return Optional.of(LocalDate.parse(Stored.words(test, field)));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
