package org.gruntlab.report.data;

import java.util.List;
import java.util.stream.IntStream;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;

/** A piece of a document: a test, a table, a row. What it does not have is empty. */
public interface Part {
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

  /** This part with one more list. */
  default Part with(String name, List<? extends Part> items) {
    Part rest = this;
    return new Part() {
      @Override
      public String text(String key) {
        return rest.text(key);
      }

      @Override
      public List<? extends Part> list(String asked) {
        return asked.equals(name) ? items : rest.list(asked);
      }
    };
  }

  static String caption(String key, Printable... arguments) {
    return CAPTIONS.text(key, arguments).russian();
  }
}
