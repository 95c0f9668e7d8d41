package org.gruntlab.io.ags;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.project.Models;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Sample;

/**
 * An AGS4 file with what the import made of it.
 *
 * @param rowsOfTests the rows from which each test was made
 */
record Archive(AgsFile ags, Site site, Import imported, Map<LabTest, List<AgsRow>> rowsOfTests) {
  /** Groups that describe the file itself, and hold nothing to import. */
  private static final Set<String> BOOKKEEPING =
      Set.of("TRAN", "ABBR", "DICT", "TYPE", "UNIT", "FILE");

  static Archive read(SourceFile file) throws FileException {
    Import imported =
        new Import(
            file, Import.Kind.ARCHIVE, Models.project(), new LinkedHashMap<>(), new ArrayList<>());
    AgsFile ags =
        AgsFile.parse(file.path(), DecodedText.read(file, imported.notes()), imported.notes());
    Archive archive =
        new Archive(ags, new Site(ags, imported.content()), imported, new HashMap<>());
    archive.site().read();
    new PhysicalImport(archive).read();
    for (Layout layout : Layout.values()) {
      new StagedImport(archive, layout).read();
    }
    List<String> unread =
        ags.unreadGroups().stream().filter(name -> !BOOKKEEPING.contains(name)).toList();
    if (!unread.isEmpty()) {
      ags.note(0, Severity.INFO, "groups-unread", Text.of(String.join(", ", unread)));
    }
    return archive;
  }

  /** Gives a finished test to its sample, under a number that the sample does not have yet. */
  void add(TestBuilder built, List<AgsRow> rows) {
    Sample sample = site.sampleOf(rows.getFirst());
    LabTest test = built.test();
    Set<String> taken =
        sample.getTests().stream()
            .filter(own -> own.getMethod().equals(test.getMethod()))
            .map(LabTest::getNumber)
            .collect(Collectors.toSet());
    for (int number = 2; taken.contains(test.getNumber()); number++) {
      test.setNumber(Integer.toString(number));
    }
    sample.getTests().add(test);
    imported.lines().put(test, built.lines());
    rowsOfTests.put(test, rows);
  }
}
