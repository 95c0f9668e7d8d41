package org.gruntlab.core.store;

import java.io.IOException;
import java.util.stream.Stream;
import org.gruntlab.method.text.Text;

/** What is wrong within a project. It is an {@link IOException} so as to pass through streams. */
final class Damage extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient Text text;

  /** Names and values come from the file, so they are cut short and kept to one line. */
  Damage(String caption, String... names) {
    this(
        ProjectFile.CAPTIONS.text(
            "damage." + caption, Stream.of(names).map(Damage::brief).toArray(Text[]::new)));
  }

  Damage(Text text) {
    super(text.english());
    this.text = text;
  }

  Text text() {
    return text;
  }

  private static Text brief(String name) {
    int longest = 60;
    return Text.of(
        (name.length() > longest ? name.substring(0, longest) + "…" : name)
            .replaceAll("\\p{Cc}", " "));
  }
}
