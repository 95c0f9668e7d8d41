package org.gruntlab.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Reading;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.io.sheet.SheetImporter;
import org.gruntlab.io.table.TableMapping.Key;

/** Reads files by a mapping. With no method named, it sets fields of test sheets and rig logs. */
record MappedReading(Methods methods, TableMapping mapping) implements Reading {
  @Override
  public List<String> extensions() {
    return TableMapping.TABLE_EXTENSIONS;
  }

  @Override
  public List<List<Path>> groups(List<Path> files) {
    return mapping.joins() && !files.isEmpty() ? List.of(files) : Reading.super.groups(files);
  }

  @Override
  public Import read(List<Path> group) throws FileException {
    Optional<String> name = mapping.value(Key.AS);
    if (name.isEmpty()) {
      SourceFile file = SourceFile.read(group.getFirst(), mapping.encoding());
      AsisImporter asis = new AsisImporter();
      return asis.recognises(file)
          ? asis.read(file, methods, mapping.settings(Key.SET))
          : new SheetImporter().read(file, methods, mapping.settings(Key.SET));
    }
    InstalledMethod method =
        methods
            .named(name.get())
            .orElseThrow(() -> new FileException(group.getFirst(), 0, methods.unknown(name.get())));
    List<BareTable> tables = new ArrayList<>();
    for (Path file : group) {
      tables.add(BareTable.read(file, mapping));
    }
    return new MappedTest(tables, method.declaration(), mapping).read();
  }
}
