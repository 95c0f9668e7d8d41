package org.gruntlab.io.ags;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;

/**
 * Writes the stages of one test.
 *
 * @param unused the imported rows by label; each is taken out when a stage takes it over
 */
record Stages(TestDraft draft, Layout layout, AgsRow parent, SequencedMap<String, AgsRow> unused) {
  /** How the shear method labels a second shearing of a specimen. */
  private static final String RESHEAR = " (re-shear)";

  /** The columns of the derived tables that are named otherwise than the readings. */
  private static final Map<String, String> DERIVED =
      Map.of("normal_stress", "sigma", "shear_stress", "tau");

  void writeFailures(List<DerivedTable.Line> points) {
    Map<String, AgsRow> written = new HashMap<>();
    for (DerivedTable.Line point : points) {
      String name = point.get("specimen").orElseThrow().text().english();
      boolean residual = layout == Layout.SHEAR && name.endsWith(RESHEAR);
      String label = residual ? name.substring(0, name.length() - RESHEAR.length()) : name;
      // One row has one normal stress for both shearings.
      String rowLabel =
          written.containsKey(label) && !hasNormalStress(written.get(label), point) ? name : label;
      AgsRow row = written.computeIfAbsent(rowLabel, absent -> startSpecimen(rowLabel, label));
      for (Mapping mapping : residual ? Layout.RESIDUAL : layout.readings()) {
        draft
            .document()
            .reading(
                row,
                mapping,
                TestDraft.figure(point, DERIVED.getOrDefault(mapping.key(), mapping.key())));
      }
      if (layout == Layout.UNDRAINED) {
        writeUndrainedStrength(row, point);
      }
    }
  }

  void writeIncrements(List<DerivedTable.Line> steps) {
    List<String> labels = List.copyOf(unused.keySet());
    Map<Address, Row> readings =
        draft.table("readings").stream().collect(Collectors.toMap(Row::address, row -> row));
    Optional<Quantity> start = initialVoidRatio(steps.getFirst());
    if (draft.field("e0") instanceof Cell.Empty) {
      draft.document().reading(parent, Mapping.of("CONG_IVR", "e0", ONE), start);
    }
    int number = 0;
    for (DerivedTable.Line step : steps) {
      int place = (int) TestDraft.figure(step, "stage").orElseThrow().amount();
      AgsRow row =
          take(
              place >= 1 && place <= labels.size() ? labels.get(place - 1) : "",
              Integer.toString(++number));
      Optional<Row> reading = step.source().map(readings::get);
      for (Mapping mapping : layout.readings()) {
        if (mapping.key().startsWith("lab_")) {
          writeCoefficient(
              row,
              mapping,
              step,
              reading.map(given -> draft.cell(given, mapping.key())).orElse(Cell.EMPTY));
        } else {
          draft
              .document()
              .reading(
                  row,
                  mapping,
                  mapping.key().equals("start_void_ratio")
                      ? start
                      : TestDraft.figure(step, mapping.key()));
        }
      }
      start = TestDraft.figure(step, "void_ratio");
    }
    if (start.isEmpty()) {
      draft.document().note(Severity.WARNING, "no-void-ratio", draft.evaluation());
    }
  }

  /** From e = e0 − ε(1 + e0), which holds however the sheet gave e0. */
  private static Optional<Quantity> initialVoidRatio(DerivedTable.Line step) {
    return TestDraft.figure(step, "void_ratio")
        .flatMap(
            ratio ->
                TestDraft.figure(step, "strain")
                    .map(
                        strain -> ONE.of((ratio.in(ONE) + strain.in(ONE)) / (1 - strain.in(ONE)))));
  }

  /**
   * A laboratory's m_v is outdated by an edit of the readings. Its c_v, from curves not at hand, is
   * not.
   */
  private void writeCoefficient(AgsRow row, Mapping mapping, DerivedTable.Line step, Cell theirs) {
    String key = mapping.key().substring("lab_".length());
    boolean volumetric = key.equals("m_v");
    if (!(theirs instanceof Cell.Empty)) {
      if (!volumetric || !draft.changed("readings")) {
        draft.write(row, mapping, theirs);
        return;
      }
      draft
          .document()
          .note(Severity.INFO, "result-replaced", draft.evaluation(), Text.of(mapping.heading()));
    }
    Optional<DerivedTable.Line> line =
        volumetric
            ? Optional.of(step)
            : draft.derived("consolidation").stream()
                .filter(timed -> timed.source().equals(step.source()))
                .findFirst();
    draft.result(key);
    draft
        .document()
        .result(
            row,
            mapping,
            line.flatMap(found -> TestDraft.figure(found, key))
                .map(value -> value.unit().of(Math.abs(value.amount()))));
  }

  private void writeUndrainedStrength(AgsRow row, DerivedTable.Line point) {
    draft.result("cu");
    if (!draft.stands("cu") || !row.has(Layout.STAGE_CU.heading())) {
      draft.document().result(row, Layout.STAGE_CU, TestDraft.figure(point, "cu"));
      draft.noteReplaced(Layout.STAGE_CU);
    }
  }

  private static boolean hasNormalStress(AgsRow row, DerivedTable.Line point) {
    Mapping normal = Layout.RESIDUAL.getFirst();
    return normal
        .unitOf(row)
        .flatMap(
            unit ->
                TestDraft.figure(point, "sigma")
                    .flatMap(
                        stress ->
                            Typing.number(row.text(normal.heading()))
                                .map(given -> Math.abs(given - stress.in(unit)) <= 1e-5 * given)))
        .orElse(false);
  }

  private AgsRow startSpecimen(String rowLabel, String label) {
    AgsRow row = take(rowLabel, rowLabel);
    Stream.of("SHBT_PEAK", "SHBT_PDIS", "SHBT_RES", "SHBT_RDIS")
        .forEach(heading -> row.set(heading, ""));
    Optional<Row> own =
        draft
            .evaluation()
            .declaration()
            .table("specimens")
            .map(
                table ->
                    draft.evaluation().sheet().groups(table, SpecimenFields.SPECIMEN).get(label))
            .map(List::getFirst);
    for (Mapping mapping : layout.specimens()) {
      draft.carry(mapping.key(), "specimens." + mapping.key());
      draft.write(
          row,
          mapping,
          own.map(specimen -> draft.cell(specimen, mapping.key()))
              .filter(cell -> !(cell instanceof Cell.Empty))
              .orElseGet(() -> draft.field(mapping.key())));
    }
    if (layout == Layout.SHEAR) {
      Stream.of("box_length", "diameter", "side")
          .filter(key -> !(draft.field(key) instanceof Cell.Empty))
          .findFirst()
          .ifPresent(
              key ->
                  draft.writeField(List.of(row), Mapping.of(Layout.BOX_LENGTH.heading(), key, MM)));
    } else {
      draft.carry("specimens.failure_mode");
      draft
          .document()
          .text(
              row,
              layout.stages() + "_MODE",
              own.map(specimen -> TestDraft.words(draft.cell(specimen, "failure_mode")))
                  .orElse(""));
    }
    return row;
  }

  private AgsRow take(String label, String number) {
    AgsRow row =
        Optional.ofNullable(unused.remove(label))
            .orElseGet(() -> draft.newChild(layout.stages(), parent));
    draft.document().text(row, layout.number(), number);
    return row;
  }
}
