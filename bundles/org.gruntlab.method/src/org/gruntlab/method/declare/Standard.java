package org.gruntlab.method.declare;

import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/**
 * The document that a method follows.
 *
 * @param edition what tells it from other documents and editions, such as {@code 12248-2010}
 * @param part the section that holds the method; may be empty
 */
public record Standard(Text name, String edition, String part) implements Printable {
  /** A section of GOST 12248-2010. */
  public static Standard gost12248(String part) {
    return new Standard(new Text("GOST 12248-2010", "ГОСТ 12248-2010"), "12248-2010", part);
  }

  /** Whether a laboratory's own words name this very edition. */
  public boolean isNamedBy(String words) {
    return words.replaceAll("\\p{Pd}", "-").replaceAll("\\h", "").contains(edition);
  }

  @Override
  public Text text() {
    return part.isEmpty() ? name : name.plus(", ", Text.of(part));
  }
}
