package org.gruntlab.model.data;

/** One stored value: nothing, a number, or text exactly as it was entered. */
public sealed interface Datum {
  Datum NONE = new None();

  /** An empty cell. */
  record None() implements Datum {}

  /** A finite number, in the unit of its entry or column. */
  record Numeric(double number) implements Datum {
    public Numeric {
      if (!Double.isFinite(number)) {
        throw new IllegalArgumentException("Not a finite number: " + number);
      }
    }
  }

  /** A label, a choice, a date, or what stood where a number was due. */
  record Verbatim(String text) implements Datum {}

  static Datum of(double number) {
    return new Numeric(number);
  }

  static Datum of(String text) {
    return text.isEmpty() ? NONE : new Verbatim(text);
  }

  /**
   * The stored form: empty, a number, or an apostrophe and the text with {@code %} and {@code ;}
   * escaped.
   */
  default String encode() {
    return switch (this) {
      case None none -> "";
      case Numeric(double number) -> Double.toString(number);
      case Verbatim(String text) -> "'" + text.replace("%", "%25").replace(";", "%3B");
    };
  }

  /** Reads what {@link #encode} wrote. */
  static Datum decode(String stored) {
    if (stored.isEmpty()) {
      return NONE;
    }
    return stored.startsWith("'")
        ? of(stored.substring(1).replace("%3B", ";").replace("%25", "%"))
        : of(Double.parseDouble(stored));
  }
}
