package org.gruntlab.method.unit;

import java.util.List;
import java.util.stream.Stream;

/** The units that methods use most. {@link Unit#of(String)} makes any other. */
public final class Units {
  public static final Unit ONE = Unit.of("1");
  public static final Unit PERCENT = Unit.of("%");
  public static final Unit DEG = Unit.of("deg");
  public static final Unit RAD = Unit.of("rad");
  public static final Unit CELSIUS = Unit.of("degC");
  public static final Unit MM = Unit.of("mm");
  public static final Unit CM = Unit.of("cm");
  public static final Unit METRE = Unit.of("m");
  public static final Unit MM2 = Unit.of("mm2");
  public static final Unit CM2 = Unit.of("cm2");
  public static final Unit CM3 = Unit.of("cm3");
  public static final Unit LITRE = Unit.of("l");
  public static final Unit GRAM = Unit.of("g");
  public static final Unit G_PER_CM3 = Unit.of("g/cm3");
  public static final Unit SECOND = Unit.of("s");
  public static final Unit MINUTE = Unit.of("min");
  public static final Unit HOUR = Unit.of("h");
  public static final Unit DAY = Unit.of("day");
  public static final Unit NEWTON = Unit.of("N");
  public static final Unit KN = Unit.of("kN");
  public static final Unit KPA = Unit.of("kPa");
  public static final Unit MPA = Unit.of("MPa");
  public static final Unit PER_MPA = Unit.of("1/MPa");
  public static final Unit MM_PER_MIN = Unit.of("mm/min");

  private static final List<Unit> COMMON =
      Stream.of(
              "1", "%", "deg", "rad", "mm", "cm", "m", "mm2", "cm2", "m2", "cm3", "l", "m3", "cm4",
              "m4", "g", "kg", "g/cm3", "kg/m3", "s", "min", "h", "day", "N", "kN", "kgf", "tf",
              "kPa", "MPa", "GPa", "kgf/cm2", "tf/m2", "1/kPa", "1/MPa", "kN/m", "tf/m", "kN/m3",
              "tf/m3", "N*m", "kN*m", "kgf*cm", "tf*m", "mm/min", "mm/h")
          .map(Unit::of)
          .toList();

  private Units() {}

  /** The unit itself, then the common ones that measure the same. */
  public static List<Unit> alike(Unit unit) {
    return Stream.concat(Stream.of(unit), COMMON.stream().filter(unit::measuresAs))
        .distinct()
        .toList();
  }
}
