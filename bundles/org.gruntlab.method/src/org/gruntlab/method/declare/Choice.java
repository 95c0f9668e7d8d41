package org.gruntlab.method.declare;

import java.util.Locale;

/** An enum constant that a {@link ChoiceField} offers. */
public interface Choice {
  /** The constant's name; an enum has it already. */
  String name();

  /** The spelling in sheets: {@code SANDY_LOAM} is {@code sandy-loam}. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
