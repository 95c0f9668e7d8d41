package org.gruntlab.io.sheet;

import java.util.Optional;
import org.gruntlab.core.project.Typing;

/** A name with a value, as in {@code height [mm]=25}. */
public record Setting(String name, String value) {
  /** In a value, stands for the name of the file without its ending. */
  public static final String FILE_NAME = "{file}";

  /** Splits at the first equals sign; nothing if there is none, or no name before it. */
  public static Optional<Setting> parse(String words) {
    int sign = words.indexOf('=');
    return sign < 1
        ? Optional.empty()
        : Optional.of(
            new Setting(
                Typing.trim(words.substring(0, sign)), Typing.trim(words.substring(sign + 1))));
  }

  public Heading heading() {
    return Heading.of(name);
  }

  @Override
  public String toString() {
    return name + "=" + value;
  }
}
