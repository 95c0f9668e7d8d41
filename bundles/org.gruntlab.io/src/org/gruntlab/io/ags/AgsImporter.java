package org.gruntlab.io.ags;

import java.util.List;
import java.util.regex.Pattern;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.method.text.Captions;

/** Reads an AGS4 file's project, boreholes, layers, samples and laboratory tests. */
public final class AgsImporter implements Importer {
  static final Captions CAPTIONS = Captions.of(AgsImporter.class);

  private static final Pattern START =
      Pattern.compile(
          "(?m)^\\h*+\"?\\h*+(GROUP\\h{0,99}(?:\"\\h{0,99})?[,;\\t]\\h*+\"?\\h*+\\w{4}\\b|\\*\\*\\??\\w{4}\")");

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
    return Archive.read(file).imported();
  }
}
