package org.gruntlab.io.ags;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Models;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/** Reads an AGS4 file's project, boreholes, layers, samples and shear box tests. */
public final class AgsImporter implements Importer {
  static final Captions CAPTIONS = Captions.of(AgsImporter.class);

  private static final Pattern START =
      Pattern.compile("(?m)^\\h*\"?(GROUP\"?\\h*[,;\\t]\\h*\"?\\w{4}\\b|\\*\\*\\??\\w{4}\")");

  /** Groups that describe the file itself, and hold nothing to import. */
  private static final Set<String> BOOKKEEPING =
      Set.of("TRAN", "ABBR", "DICT", "TYPE", "UNIT", "FILE");

  @Override
  public List<String> extensions() {
    return List.of(".ags");
  }

  @Override
  public boolean recognises(SourceFile file) {
    return DecodedText.of(file.content())
        .filter(decoded -> START.matcher(decoded.text()).find())
        .isPresent();
  }

  @Override
  public Import read(SourceFile file, Methods methods) throws FileException {
    Import result =
        new Import(
            file, Import.Kind.ARCHIVE, Models.project(), new LinkedHashMap<>(), new ArrayList<>());
    AgsFile ags =
        AgsFile.parse(file.path(), DecodedText.read(file, result.notes()), result.notes());
    Site site = new Site(ags, result.content());
    site.read();
    new ShearBoxTests(ags, site, result).read();
    List<String> unread =
        ags.unreadGroups().stream().filter(name -> !BOOKKEEPING.contains(name)).toList();
    if (!unread.isEmpty()) {
      ags.note(0, Severity.INFO, "groups-unread", Text.of(String.join(", ", unread)));
    }
    return result;
  }
}
