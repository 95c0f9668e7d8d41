package org.gruntlab.report;

import org.gruntlab.core.FileException;
import org.gruntlab.method.text.Text;

/** Carries a template's fault out through the writers, which know only of streams. */
final class BrokenTemplate extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final FileException refusal;

  BrokenTemplate(FileException refusal) {
    super(refusal);
    this.refusal = refusal;
  }

  /**
   * BIRT does not say whether a fault is the design's or the library's, so a bureau's library is
   * named too.
   */
  static BrokenTemplate of(Template template, int line, String cause) {
    Text words = Text.of(cause.strip().replaceAll("\\s+", " "));
    return new BrokenTemplate(
        new FileException(
            template.place(),
            line,
            Template.LIBRARY
                .replacement()
                .filter(library -> template != Template.LIBRARY)
                .map(
                    library ->
                        Printer.CAPTIONS.text(
                            "design-or-library-failed", Text.of(library.toString()), words))
                .orElseGet(() -> Printer.CAPTIONS.text("design-failed", words))));
  }

  FileException refusal() {
    return refusal;
  }
}
