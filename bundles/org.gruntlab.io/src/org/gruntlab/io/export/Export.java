package org.gruntlab.io.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.io.ags.AgsExport;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.text.Captions;

/** The forms in which a project can be written out. */
public enum Export implements Choice {
  WORKBOOK(".xlsx"),
  AGS(".ags"),
  /** Keeps letters that the format forbids, such as Cyrillic. */
  AGS_UTF8(".ags"),
  SHEETS("");

  static final Captions CAPTIONS = Captions.of(Export.class);

  private final String extension;

  Export(String extension) {
    this.extension = extension;
  }

  /** Empty for a folder. */
  public String extension() {
    return extension;
  }

  /** The form that a name asks for; nothing if it ends like a file of another kind. */
  public static Optional<Export> of(Path target) {
    String name = target.toString().toLowerCase(Locale.ROOT);
    if (Files.isDirectory(target) || !name.matches(".*[^./\\\\]\\.[a-z]{2,8}")) {
      return Optional.of(SHEETS);
    }
    return Stream.of(WORKBOOK, AGS).filter(form -> name.endsWith(form.extension)).findFirst();
  }

  /** Writes the project, and tells what the user should know of it. */
  public List<Problem> write(OpenProject open, Path target) throws FileException {
    return switch (this) {
      case WORKBOOK -> ResultsWorkbook.write(open, target);
      case AGS -> AgsExport.write(open, target);
      case AGS_UTF8 -> AgsExport.write(open, target, AgsExport.Letters.UNICODE);
      case SHEETS -> SheetFolder.write(open, target);
    };
  }
}
