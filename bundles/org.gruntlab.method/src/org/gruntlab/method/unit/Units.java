package org.gruntlab.method.unit;

import java.util.List;
import java.util.stream.Stream;

/** The units that methods use most. {@link Unit#of(String)} makes any other. */
public final class Units {

  /** A plain number, or a share of one. */
  public static final Unit ONE = Unit.of("1");

  /** Per cent. */
  public static final Unit PERCENT = Unit.of("%");

  /** Degree of angle. */
  public static final Unit DEG = Unit.of("deg");

  /** Radian. */
  public static final Unit RAD = Unit.of("rad");

  /** Degree Celsius. */
  public static final Unit CELSIUS = Unit.of("degC");

  /** Millimetre. */
  public static final Unit MM = Unit.of("mm");

  /** Centimetre. */
  public static final Unit CM = Unit.of("cm");

  /** Metre. */
  public static final Unit METRE = Unit.of("m");

  /** Square millimetre. */
  public static final Unit MM2 = Unit.of("mm2");

  /** Square centimetre. */
  public static final Unit CM2 = Unit.of("cm2");

  /** Cubic centimetre. */
  public static final Unit CM3 = Unit.of("cm3");

  /** Litre. */
  public static final Unit LITRE = Unit.of("l");

  /** Gram. */
  public static final Unit GRAM = Unit.of("g");

  /** Gram per cubic centimetre. */
  public static final Unit G_PER_CM3 = Unit.of("g/cm3");

  /** Second. */
  public static final Unit SECOND = Unit.of("s");

  /** Minute. */
  public static final Unit MINUTE = Unit.of("min");

  /** Hour. */
  public static final Unit HOUR = Unit.of("h");

  /** Day of 24 hours. */
  public static final Unit DAY = Unit.of("day");

  /** Newton. */
  public static final Unit NEWTON = Unit.of("N");

  /** Kilonewton. */
  public static final Unit KN = Unit.of("kN");

  /** Kilopascal. */
  public static final Unit KPA = Unit.of("kPa");

  /** Megapascal. */
  public static final Unit MPA = Unit.of("MPa");

  /** Per megapascal, as compressibility is given. */
  public static final Unit PER_MPA = Unit.of("1/MPa");

  /** Millimetre per minute. */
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
