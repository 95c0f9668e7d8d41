package org.gruntlab.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.io.sheet.Grid;
import org.gruntlab.io.sheet.GridRow;
import org.gruntlab.io.sheet.NumberStyle;
import org.gruntlab.io.sheet.Separator;
import org.gruntlab.io.sheet.Setting;
import org.gruntlab.io.sheet.SheetReader;
import org.gruntlab.io.text.DecodedText;

/** Reads the log of an АСИС compression rig as an oedometer test. */
public final class AsisImporter implements Importer {
  private static final Pattern HEADER = Pattern.compile("\\s*Time\\tAction\\tAction_Changed\\t");
  private static final String METHOD = "oedometer";

  @Override
  public List<String> extensions() {
    return List.of(".log");
  }

  @Override
  public boolean recognises(SourceFile file) {
    return DecodedText.of(file)
        .filter(decoded -> HEADER.matcher(decoded.text()).lookingAt())
        .isPresent();
  }

  @Override
  public Import read(SourceFile file, Methods methods) throws FileException {
    return read(file, methods, List.of());
  }

  Import read(SourceFile file, Methods methods, List<Setting> settings) throws FileException {
    if (!recognises(file)) {
      throw new FileException(file.path(), 1, TableMapping.CAPTIONS.text("not-asis"));
    }
    InstalledMethod method =
        methods
            .byId(METHOD)
            .orElseThrow(() -> new FileException(file.path(), 0, methods.unknown(METHOD)));
    Import result =
        Import.empty(List.of(file), settings.isEmpty() ? Import.Kind.SHEET : Import.Kind.MAPPED);
    Grid grid = Grid.read(file, text -> Separator.TAB, result.notes()).getFirst();
    AsisLog log = new AsisLog(file.path(), grid.rows(), result.notes());
    List<Setting> fields = Stream.concat(log.height().stream(), settings.stream()).toList();
    // The rig puts no mark between thousands, so either mark is a decimal one.
    new SheetReader(
            result, method.declaration(), new NumberStyle(true, true), grid.pages(file.path()), 1)
        .readTable(
            "readings",
            new GridRow(1, AsisLog.READINGS, AsisLog.READINGS.size()),
            log.readings(),
            MappedTest.named(fields));
    return result;
  }
}
