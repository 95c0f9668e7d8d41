package org.gruntlab.method.declare;

import org.gruntlab.method.text.Text;

/** An input that is not computed with; made by {@link Terms#words} or {@link Terms#date}. */
public record TextField(String key, Text caption, Kind kind, Usage usage) implements Field {
  /** What the text holds. */
  public enum Kind {

    /** Any text. */
    WORDS,
    /** A day, held as {@code 2026-12-21}. */
    DATE
  }

  /** See {@link Usage#applies}. */
  public TextField when(Condition condition) {
    return new TextField(key, caption, kind, usage.when(condition));
  }

  /** See {@link Usage#usual}. */
  public TextField usual() {
    return new TextField(key, caption, kind, usage.asUsual());
  }

  /** See {@link Usage#link}. */
  public TextField linkedTo(String method, String result) {
    return new TextField(key, caption, kind, usage.linkedTo(method, result));
  }
}
