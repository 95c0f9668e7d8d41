package org.gruntlab.method.text;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;

/** Dates as each language prints them. */
public final class Dates {
  private static final DateTimeFormatter RUSSIAN = DateTimeFormatter.ofPattern("dd.MM.uuuu");

  private Dates() {}

  /** Such as {@code 2026-12-21} and {@code 21.12.2026}. */
  public static Text text(LocalDate day) {
    return new Text(day.toString(), RUSSIAN.format(day));
  }
}
