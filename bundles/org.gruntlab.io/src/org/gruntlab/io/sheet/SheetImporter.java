package org.gruntlab.io.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Models;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.method.text.Captions;

/** Reads test sheets. A file may hold several, each starting at its {@code method} line. */
public final class SheetImporter implements Importer {
  static final Captions CAPTIONS = Captions.of(SheetImporter.class);

  @Override
  public List<String> extensions() {
    return List.of(".csv", ".tsv");
  }

  @Override
  public boolean recognises(SourceFile file) {
    return DecodedText.of(file.content())
        .flatMap(decoded -> Grid.separator(decoded.text()))
        .isPresent();
  }

  @Override
  public Import read(SourceFile file, Methods methods) throws FileException {
    List<Problem> notes = new ArrayList<>();
    Grid grid = Grid.read(file.path(), DecodedText.read(file, notes));
    Import result =
        new Import(file, Import.Kind.SHEET, Models.project(), new LinkedHashMap<>(), notes);
    for (List<GridRow> rows : grid.sheets()) {
      GridRow named = rows.stream().filter(GridRow::namesMethod).findFirst().orElseThrow();
      InstalledMethod method =
          methods
              .named(named.cell(1))
              .orElseThrow(
                  () ->
                      new FileException(file.path(), named.line(), methods.unknown(named.cell(1))));
      new SheetReader(result, method.declaration(), grid.numbers(), named).read(rows);
    }
    return result;
  }
}
