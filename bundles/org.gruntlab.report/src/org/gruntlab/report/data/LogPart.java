package org.gruntlab.report.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.text.Text;
import org.gruntlab.report.log.BoreholeLog;

/** One borehole of a log. */
public record LogPart(BoreholeLog log) implements Part {
  @Override
  public String text(String key) {
    return switch (key) {
      case "title" -> log.title();
      case "site" -> log.site();
      case "borehole" -> log.name();
      case "facts" -> String.join("; ", log.facts()) + ". " + log.scale();
      case "caveat" -> BoreholeLog.caveat();
      default -> "";
    };
  }

  @Override
  public List<? extends Part> list(String name) {
    return switch (name) {
      case "sheets" -> sheets();
      case "tables" -> Stream.of(layers(), samples()).flatMap(List::stream).toList();
      default -> List.of();
    };
  }

  private List<Part> sheets() {
    List<Part> sheets = new ArrayList<>();
    log.sheets()
        .forEach(
            sheet ->
                sheets.add(
                    Part.of(
                            "title",
                            sheets.isEmpty() ? "" : Part.caption("continued", Text.of(log.title())))
                        .with("drawing", List.of(new FigurePart(sheet)))));
    return sheets;
  }

  private List<Block> layers() {
    return TableLayout.PORTRAIT.blocks(
        Part.caption("log.layers"),
        TableLayout.captions(
            "log.element", "log.top", "log.base", "log.thickness", "log.level", "log.description"),
        log.strata().stream()
            .map(
                stratum ->
                    Stream.concat(stratum.figures().stream(), Stream.of(stratum.description()))
                        .toList())
            .toList());
  }

  private List<Block> samples() {
    return TableLayout.PORTRAIT.blocks(
        Part.caption("log.samples"),
        TableLayout.captions("column.sample", "column.depth"),
        log.samples().stream().map(sample -> List.of(sample.name(), sample.depth())).toList());
  }
}
