package org.gruntlab.io.ags;

import java.util.List;
import java.util.Locale;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gruntlab.core.project.Stored;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;

/**
 * Writes a shear, triaxial or oedometer test. AGS4 holds no curves, so its stages are the points
 * that the method picked, with every correction and override applied.
 */
final class StagedExport {
  private final TestDraft draft;
  private final Document document;
  private final Layout layout;
  private final String scheme;
  private final SequencedMap<String, AgsRow> unused;

  StagedExport(TestDraft draft, String method) {
    this.draft = draft;
    document = draft.document();
    scheme =
        method.equals("triaxial")
            ? TestDraft.words(draft.field("scheme")).toUpperCase(Locale.ROOT)
            : "";
    layout =
        scheme.equals("UU")
            ? Layout.UNDRAINED
            : Stream.of(Layout.values())
                .filter(one -> one.method().equals(method))
                .findFirst()
                .orElseThrow();
    unused = layout.labelled(draft.rows());
  }

  /** Tells whether the test had anything that AGS4 can hold. */
  boolean write() {
    List<DerivedTable.Line> points =
        draft.derived(
            switch (layout) {
              case SHEAR -> "strengths";
              case EFFECTIVE, UNDRAINED -> "failures";
              case OEDOMETER -> "steps";
            });
    if (points.isEmpty() && (unused.isEmpty() || draft.changed("readings"))) {
      draft.rows().forEach(draft::remove);
      return false;
    }
    AgsRow parent = draft.firstRow(layout.general());
    draft.rows().stream()
        .filter(row -> !Set.of(layout.general(), layout.stages()).contains(row.group().name()))
        .forEach(draft::remove);
    writeGeneral(Rows.of(layout.general(), draft.rows()));
    if (!points.isEmpty()) {
      writeStages(points, parent);
    }
    return true;
  }

  private void writeGeneral(List<AgsRow> general) {
    draft.describe(layout.general());
    layout.fields().forEach(mapping -> draft.writeField(general, mapping));
    layout.reported().forEach(mapping -> draft.writeResult(general, mapping));
    writeWords(general, "description", "SPEC_DESC", UnaryOperator.identity());
    writeWords(
        general,
        SpecimenFields.STRUCTURE.key(),
        layout.general() + "_COND",
        words -> words.toUpperCase(Locale.ROOT));
    if (!scheme.isEmpty()) {
      writeWords(general, "scheme", layout.general() + "_TYPE", words -> scheme);
    } else if (layout == Layout.OEDOMETER && unused.isEmpty()) {
      general.forEach(row -> document.text(row, "CONG_TYPE", "OEDOMETER"));
    }
  }

  private void writeWords(
      List<AgsRow> general, String key, String heading, UnaryOperator<String> spelling) {
    draft.carry(key);
    if (draft.changed(key)) {
      general.forEach(
          row -> document.text(row, heading, spelling.apply(TestDraft.words(draft.field(key)))));
    }
  }

  private void writeStages(List<DerivedTable.Line> points, AgsRow parent) {
    Stages stages = new Stages(draft, layout, parent, unused);
    if (layout == Layout.OEDOMETER) {
      stages.writeIncrements(points);
    } else {
      stages.writeFailures(points);
    }
    unused.values().forEach(draft::remove);
    layout.readings().forEach(mapping -> draft.carry("readings." + mapping.key()));
    draft.carry("readings.specimen", "readings.stage", "specimens.specimen");
    int readings =
        Stored.table(draft.evaluation().test(), "readings").map(Stored::rowCount).orElse(0);
    if (readings > points.size()) {
      document.note(
          Severity.INFO,
          "points-only",
          draft.evaluation(),
          Text.of(points.size()),
          Text.of(readings));
    }
  }
}
