package org.gruntlab.io.site;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.text.Text;

/** The columns of a list of boreholes, layers or samples. */
public enum SiteColumn implements Choice {
  BOREHOLE(false),
  SAMPLE(false),
  LAB_REFERENCE(false),
  SAMPLE_TYPE(false),
  ELEMENT(false),
  DESCRIPTION(false),
  LEGEND(false),
  EASTING(true),
  NORTHING(true),
  ELEVATION(true),
  BOREHOLE_DEPTH(true),
  WATER_LEVEL(true),
  DEPTH(true),
  TOP(true),
  BASE(true);

  private static final Terms TERMS = Terms.of(SiteColumn.class);

  private final boolean length;

  SiteColumn(boolean length) {
    this.length = length;
  }

  /** Its key and caption and, for a length, its unit. */
  public Field field() {
    return length ? TERMS.number(key(), "", METRE) : TERMS.words(key());
  }

  /** The column that a heading names, by its key, its caption or another usual name. */
  static Optional<SiteColumn> named(String name) {
    return Stream.of(values())
        .filter(column -> !name.isEmpty() && column.isNamed(name))
        .findFirst();
  }

  private boolean isNamed(String name) {
    Text others = TERMS.text(key() + ".also");
    return Names.match(name, key(), TERMS.text(key()))
        || Stream.of((others.english() + ";" + others.russian()).split(";"))
            .anyMatch(other -> Names.match(name, other, Text.EMPTY));
  }

  private String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
