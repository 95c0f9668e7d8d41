package org.gruntlab.io.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.sheet.GridRow;
import org.gruntlab.io.sheet.Setting;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/**
 * The steps of a compression log. The rig writes a row when an action begins, and marks the row on
 * which it ends; a step is a stabilisation, timed from the start of the loading before it.
 */
final class AsisLog {
  static final List<String> READINGS =
      List.of("stage", "pressure [kPa]", "time [s]", "strain [1]", "excluded");

  private static final Captions CAPTIONS = TableMapping.CAPTIONS;
  private static final String PRESSURE = "VerticalPress_kPa";
  private static final String STRAIN = "VerticalStrain";
  private static final String HOLD = "Stabilization";
  private static final Pattern OTHER_RIG =
      Pattern.compile("(?i).*(shear|horizontal|cell|deviator|radial).*");

  private final Path file;
  private final List<String> header;
  private final List<GridRow> rows;
  private final List<Problem> notes;

  AsisLog(Path file, List<GridRow> all, List<Problem> notes) throws FileException {
    this.file = file;
    this.notes = notes;
    header = all.getFirst().cells();
    if (!header.containsAll(List.of(PRESSURE, STRAIN))
        || header.stream().anyMatch(OTHER_RIG.asMatchPredicate())) {
      throw new FileException(file, 1, CAPTIONS.text("not-asis"));
    }
    rows = new ArrayList<>(all.subList(1, all.size()));
    if (!rows.isEmpty() && rows.getLast().cellsWritten() < header.size()) {
      notes.add(
          new Problem(
              file, rows.removeLast().line(), Finding.warning("", CAPTIONS.text("asis-cut"))));
    }
    for (GridRow row : rows) {
      if (row.cellsWritten() < header.size() || row.cells().size() > header.size()) {
        throw new FileException(
            file,
            row.line(),
            CAPTIONS.text("row-misfit", Text.of(row.cells().size()), Text.of(header.size())));
      }
    }
  }

  /** The height by which the rig divided, where it took nothing off for its own deformation. */
  Optional<Setting> height() {
    if (rows.isEmpty()
        || rows.stream().anyMatch(row -> number(row, "TarDeformation_mm").orElse(0.0) != 0)) {
      return Optional.empty();
    }
    GridRow last = rows.getLast();
    return number(last, STRAIN)
        .filter(strain -> strain > 0)
        .flatMap(strain -> number(last, "VerticalDeformation_mm").map(mm -> mm / strain))
        .map(mm -> new Setting("height [mm]", Rounding.decimals(2).round(mm).toPlainString()));
  }

  /** The rows under {@link #READINGS}. */
  List<GridRow> readings() throws FileException {
    List<GridRow> readings = new ArrayList<>();
    if (!rows.isEmpty() && !action(rows.getFirst()).equals(HOLD)) {
      readings.add(reading(rows.getFirst(), 0, rows.getFirst(), rows.getFirst(), true));
    }
    List<List<GridRow>> actions = actions();
    int stage = 0;
    for (int i = 0; i < actions.size(); i++) {
      List<GridRow> hold = actions.get(i);
      if (action(hold.getFirst()).equals(HOLD)) {
        stage++;
        boolean complete = ends(hold.getLast());
        for (GridRow row : hold) {
          readings.add(
              reading(
                  row,
                  stage,
                  actions.get(Math.max(0, i - 1)).getFirst(),
                  hold.getLast(),
                  complete));
        }
        if (!complete) {
          notes.add(
              new Problem(
                  file,
                  hold.getLast().line(),
                  Finding.warning("", CAPTIONS.text("asis-incomplete", Text.of(stage)))));
        }
      }
    }
    notes.add(
        new Problem(
            file,
            0,
            Finding.info(
                "",
                CAPTIONS.text(
                    "asis-read", Text.of(stage), Text.of(rows.size() - readings.size())))));
    return readings;
  }

  /** The rig's pressure wanders, so a step's rows all take that of its end. */
  private GridRow reading(GridRow row, int stage, GridRow start, GridRow end, boolean complete)
      throws FileException {
    String time = seconds(row).subtract(seconds(start)).toPlainString();
    return new GridRow(
        row.line(),
        List.of(
            Integer.toString(stage),
            cell(end, PRESSURE),
            time,
            cell(row, STRAIN),
            complete ? "" : "yes"),
        READINGS.size());
  }

  private List<List<GridRow>> actions() {
    List<List<GridRow>> actions = new ArrayList<>();
    for (GridRow row : rows) {
      if (actions.isEmpty()
          || ends(actions.getLast().getLast())
          || !action(actions.getLast().getLast()).equals(action(row))) {
        actions.add(new ArrayList<>());
      }
      actions.getLast().add(row);
    }
    return actions;
  }

  private BigDecimal seconds(GridRow row) throws FileException {
    return number(row, "Time")
        .map(BigDecimal::valueOf)
        .orElseThrow(
            () ->
                new FileException(
                    file, row.line(), CAPTIONS.text("asis-time", Text.of(cell(row, "Time")))));
  }

  private boolean ends(GridRow row) {
    return cell(row, "Action_Changed").equalsIgnoreCase("True");
  }

  private String action(GridRow row) {
    return cell(row, "Action");
  }

  private Optional<Double> number(GridRow row, String heading) {
    return Typing.number(cell(row, heading));
  }

  private String cell(GridRow row, String heading) {
    return header.contains(heading) ? row.cell(header.indexOf(heading)) : "";
  }
}
