package org.gruntlab.io.ags.format;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.core.Problem;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** Collects the broken format rules of one file. */
record Breaches(Path file, List<Problem> problems) {
  static final Captions CAPTIONS = Captions.of(Breaches.class);

  void add(String rule, int line, String message, String... arguments) {
    Text text =
        CAPTIONS.text(message, Stream.of(arguments).map(Text::of).toArray(Printable[]::new));
    problems.add(new Problem(file, line, Finding.warning("AGS " + rule, text)));
  }
}
