package org.gruntlab.io.ags;

import static org.gruntlab.method.unit.Units.MM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;

/** Writes a {@code physical} test: finished values as they are, and weighings as their mean. */
record PhysicalExport(TestDraft draft) {
  /** What a laboratory read off the grading curve, which an edit outdates. */
  private static final List<String> OF_CURVE =
      Stream.of(
              "UC", "CC", "VCRE", "GRAV", "SAND", "SILT", "CLAY", "FINE", "D10", "D30", "D50",
              "D60")
          .map("GRAG_"::concat)
          .toList();

  /** Tells whether the test had anything that AGS4 can hold. */
  boolean write() {
    boolean withDensity =
        PhysicalImport.filled(PhysicalImport.WATER, draft.rows()).isEmpty()
            && !PhysicalImport.filled(PhysicalImport.WATER_OF_DENSITY, draft.rows()).isEmpty();
    writeProperty(withDensity ? PhysicalImport.WATER_OF_DENSITY : PhysicalImport.WATER, "w");
    writeProperty(PhysicalImport.DENSITY, "rho");
    writeProperty(PhysicalImport.PARTICLES, "rho_s");
    writeProperty(PhysicalImport.LIQUID, "w_L");
    writeProperty(PhysicalImport.PLASTIC, "w_P");
    writeDerived(PhysicalImport.DRY_DENSITY, "rho_d", "dry_density");
    writeDerived(PhysicalImport.PLASTICITY, "I_p", "plasticity_index");
    draft.result("grading");
    if (draft.changed("grading")) {
      writeGrading();
    }
    PhysicalImport.GENERAL.forEach(draft::describe);
    return !draft.rows().isEmpty();
  }

  private void writeProperty(Mapping mapping, String resultKey) {
    List<Cell> values = values(mapping.key(), draft.result(resultKey));
    draft.carry(mapping.key() + "." + mapping.key());
    if (!draft.changed(mapping.key())) {
      return;
    }
    List<AgsRow> rows = new ArrayList<>(Rows.of(groupOf(mapping), draft.rows()));
    rows.sort(Comparator.comparing(row -> !row.has(mapping.heading())));
    while (rows.size() < values.size()) {
      rows.add(draft.newRow(groupOf(mapping)));
    }
    for (int index = 0; index < rows.size(); index++) {
      draft.write(rows.get(index), mapping, index < values.size() ? values.get(index) : Cell.EMPTY);
    }
  }

  private List<Cell> values(String key, Optional<Quantity> mean) {
    List<Row> parallels = draft.table(key);
    if (parallels.isEmpty()) {
      draft.carry(key);
      return Stream.of(draft.field(key)).filter(cell -> !(cell instanceof Cell.Empty)).toList();
    }
    boolean finished =
        Stored.table(draft.evaluation().test(), key).orElseThrow().getColumns().stream()
            .allMatch(column -> Set.of(key, "container").contains(column.getKey()));
    return finished
        ? parallels.stream().map(row -> draft.cell(row, key)).toList()
        : mean.<Cell>map(Cell.Amount::new).stream().toList();
  }

  private void writeDerived(Mapping reported, String resultKey, String input) {
    Optional<Quantity> ours = draft.result(resultKey);
    if (ours.isPresent() && !draft.stands(resultKey)) {
      draft.firstRow(groupOf(reported));
    }
    List<AgsRow> rows = Rows.of(groupOf(reported), draft.rows());
    if (ours.isPresent()
        && ours.equals(
            TestDraft.quantity(draft.field(input)).map(given -> given.to(ours.get().unit())))) {
      draft.writeField(rows, Mapping.of(reported.heading(), input, reported.like()));
    } else {
      draft.writeResult(rows, reported);
    }
  }

  private void writeGrading() {
    Mapping size = PhysicalImport.SIEVE.getFirst();
    List<AgsRow> old = Rows.of("GRAT", draft.rows());
    List<DerivedTable.Line> sieves =
        draft.derived("grading").stream()
            .filter(
                line ->
                    TestDraft.figure(line, "size")
                        .filter(opening -> opening.amount() > 0)
                        .isPresent())
            .toList();
    Map<DerivedTable.Line, AgsRow> rows = new HashMap<>();
    Counterparts.pair(
        sieves,
        old,
        rows,
        line -> TestDraft.figure(line, "size").map(opening -> opening.in(MM)),
        row -> Typing.number(row.text(size.heading())));
    old.stream().filter(row -> !rows.containsValue(row)).forEach(draft::remove);
    for (DerivedTable.Line sieve : sieves) {
      AgsRow row =
          rows.computeIfAbsent(sieve, absent -> draft.newChild("GRAT", draft.firstRow("GRAG")));
      PhysicalImport.SIEVE.forEach(
          mapping ->
              draft.document().reading(row, mapping, TestDraft.figure(sieve, mapping.key())));
      draft.carry("grading.size", "grading.passing", "grading.fraction");
    }
    for (AgsRow general : Rows.of("GRAG", draft.rows())) {
      List<String> outdated = OF_CURVE.stream().filter(general::has).toList();
      outdated.forEach(heading -> general.set(heading, ""));
      if (!outdated.isEmpty()) {
        draft
            .document()
            .note(
                Severity.INFO,
                "outdated",
                draft.evaluation(),
                Text.of(String.join(", ", outdated)));
      }
    }
  }

  private static String groupOf(Mapping mapping) {
    return mapping.heading().substring(0, mapping.heading().indexOf('_'));
  }
}
