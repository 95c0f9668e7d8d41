package org.gruntlab.io.sheet;

import java.util.List;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.core.importing.Pages;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/**
 * Reads test sheets. A file or a worksheet may hold several, each starting at its {@code method}
 * line.
 */
public final class SheetImporter implements Importer {
  static final Captions CAPTIONS = Captions.of(SheetImporter.class);

  @Override
  public List<String> extensions() {
    return List.of(".csv", ".tsv", ".xlsx", ".xls");
  }

  @Override
  public boolean recognises(SourceFile file) {
    if (!WorkbookKind.isWorkbook(file)) {
      return DecodedText.of(file).flatMap(decoded -> Grid.separator(decoded.text())).isPresent();
    }
    try {
      return Worksheets.read(file).stream().anyMatch(grid -> !grid.sheets().isEmpty());
    } catch (FileException e) {
      return false;
    }
  }

  @Override
  public Import read(SourceFile file, Methods methods) throws FileException {
    return read(file, methods, List.of());
  }

  /** Reads the sheets with some of their fields given anew. */
  public Import read(SourceFile file, Methods methods, List<Setting> settings)
      throws FileException {
    Import result =
        Import.empty(List.of(file), settings.isEmpty() ? Import.Kind.SHEET : Import.Kind.MAPPED);
    for (Grid grid :
        Grid.read(
            file,
            text -> Grid.separator(text).orElseGet(() -> Separator.detect(text)),
            result.notes())) {
      List<List<GridRow>> sheets = grid.sheets();
      if (sheets.isEmpty() && !grid.rows().isEmpty()) {
        result
            .notes()
            .add(
                new Problem(
                    file.path(),
                    0,
                    Finding.info(
                        "", CAPTIONS.text("worksheet-skipped", Text.of(grid.worksheet())))));
      }
      Pages pages = grid.pages(file.path());
      for (List<GridRow> rows : sheets) {
        GridRow named = rows.stream().filter(GridRow::namesMethod).findFirst().orElseThrow();
        InstalledMethod method =
            methods
                .named(named.cell(1))
                .orElseThrow(
                    () ->
                        new FileException(
                            pages.locate(
                                Problem.error(
                                    file.path(), named.line(), methods.unknown(named.cell(1))))));
        new SheetReader(result, method.declaration(), grid.numbers(), pages, named.line())
            .readSheet(named, rows, settings);
      }
    }
    if (result.lines().isEmpty()) {
      throw new FileException(file.path(), 1, CAPTIONS.text("no-method"));
    }
    return result;
  }
}
