package org.gruntlab.io.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.io.sheet.Grid;
import org.gruntlab.io.sheet.GridRow;
import org.gruntlab.io.sheet.Separator;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/** Reads lists of boreholes, layers and samples: one to a text file, or to a worksheet. */
public final class SiteImporter implements Importer {
  static final Captions CAPTIONS = Captions.of(SiteImporter.class);

  @Override
  public List<String> extensions() {
    return List.of(".csv", ".tsv", ".xlsx", ".xls");
  }

  @Override
  public boolean recognises(SourceFile file) {
    try {
      return Grid.read(file, Separator::detect, new ArrayList<>()).stream()
          .anyMatch(grid -> SiteList.header(grid).isPresent());
    } catch (FileException e) {
      return false;
    }
  }

  @Override
  public Import read(SourceFile file, Methods methods) throws FileException {
    Import result = Import.empty(List.of(file), Import.Kind.SITE);
    List<String> skipped = new ArrayList<>();
    for (Grid grid : Grid.read(file, Separator::detect, result.notes())) {
      Optional<GridRow> header = SiteList.header(grid);
      if (header.isPresent()) {
        try {
          new SiteList(result, grid, header.get()).read();
        } catch (FileException e) {
          throw new FileException(grid.pages(file.path()).locate(e.problem()));
        }
      } else if (!grid.rows().isEmpty()) {
        skipped.add(grid.worksheet());
      }
    }
    if (!skipped.isEmpty()) {
      result
          .notes()
          .add(
              new Problem(
                  file.path(),
                  0,
                  Finding.info(
                      "",
                      CAPTIONS.text("worksheet-skipped", Text.of(String.join(", ", skipped))))));
    }
    return result;
  }
}
