package org.gruntlab.report.data;

import java.util.List;
import java.util.stream.IntStream;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;

/** A piece of a document: a test, a table, a row. What it does not have is empty. */
interface Part {
  Captions CAPTIONS = Captions.of(Part.class);

  String text(String key);

  default List<? extends Part> list(String name) {
    return List.of();
  }

  /** A part of fixed texts: a key, its text, the next key… */
  static Part of(String... keysAndTexts) {
    return key ->
        IntStream.range(0, keysAndTexts.length / 2)
            .filter(i -> keysAndTexts[2 * i].equals(key))
            .mapToObj(i -> keysAndTexts[2 * i + 1])
            .findFirst()
            .orElse("");
  }

  static String caption(String key, Printable... arguments) {
    return CAPTIONS.text(key, arguments).russian();
  }
}
