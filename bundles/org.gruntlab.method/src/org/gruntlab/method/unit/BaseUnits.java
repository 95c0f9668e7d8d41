package org.gruntlab.method.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.text.Text;

/** The named units from which all others are composed, with the ways people spell them. */
final class BaseUnits {
  private static final double GRAVITY = 9.80665;
  private static final Dimension MASS = new Dimension(1, 0, 0, 0, 0);
  private static final Dimension LENGTH = new Dimension(0, 1, 0, 0, 0);
  private static final Dimension TIME = new Dimension(0, 0, 1, 0, 0);
  private static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1, 0);
  private static final Dimension ANGLE = new Dimension(0, 0, 0, 0, 1);
  private static final Dimension VOLUME = new Dimension(0, 3, 0, 0, 0);
  private static final Dimension FORCE = new Dimension(1, 1, -2, 0, 0);
  private static final Dimension STRESS = new Dimension(1, -1, -2, 0, 0);
  private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

  static {
    add("1", Text.EMPTY, Dimension.NONE, 1, "-", "д.е.", "д.ед.", "де", "долиед.");
    add("%", "%", Dimension.NONE, 0.01);
    add("deg", Text.of("°"), ANGLE, 1, "degree", "degrees", "град", "град.", "градус", "º");
    add("rad", "рад", ANGLE, 180 / Math.PI);
    add("degC", Text.of("°C"), TEMPERATURE, 1, "°С", "ºC", "℃");
    add("um", new Text("µm", "мкм"), LENGTH, 1e-6, "μm");
    add("mm", "мм", LENGTH, 1e-3);
    add("cm", "см", LENGTH, 1e-2);
    add("dm", "дм", LENGTH, 0.1);
    add("m", "м", LENGTH, 1);
    add("km", "км", LENGTH, 1e3);
    add("ft", "фут", LENGTH, 0.3048);
    add("ml", "мл", VOLUME, 1e-6);
    add("l", "л", VOLUME, 1e-3);
    add("mg", "мг", MASS, 1e-6);
    add("g", "г", MASS, 1e-3);
    add("kg", "кг", MASS, 1);
    add("t", "т", MASS, 1e3);
    add("Mg", "Мг", MASS, 1e3);
    add("s", "с", TIME, 1, "sec", "сек");
    add("min", "мин", TIME, 60, "мин.");
    add("h", "ч", TIME, 3600, "hr", "час");
    add("day", "сут", TIME, 86_400, "d", "days", "сут.");
    add("month", "мес", TIME, 30 * 86_400, "months");
    add("year", "год", TIME, 365 * 86_400, "yr", "years", "лет");
    add("mN", "мН", FORCE, 1e-3);
    add("N", "Н", FORCE, 1);
    add("kN", "кН", FORCE, 1e3);
    add("MN", "МН", FORCE, 1e6);
    add("gf", "гс", FORCE, GRAVITY / 1000);
    add("kgf", "кгс", FORCE, GRAVITY);
    add("tf", "тс", FORCE, GRAVITY * 1000);
    add("Pa", "Па", STRESS, 1);
    add("kPa", "кПа", STRESS, 1e3);
    add("MPa", "МПа", STRESS, 1e6);
    add("GPa", "ГПа", STRESS, 1e9);
    add("bar", "бар", STRESS, 1e5);
  }

  private BaseUnits() {}

  /** The unit so spelled; in another letter case, only if one unit alone fits. */
  static Optional<Unit> named(String spelling) {
    Unit exact = BY_SPELLING.get(spelling);
    if (exact != null) {
      return Optional.of(exact);
    }
    List<Unit> fitting =
        BY_SPELLING.entrySet().stream()
            .filter(entry -> entry.getKey().equalsIgnoreCase(spelling))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.getFirst()) : Optional.empty();
  }

  private static void add(
      String id, String russian, Dimension dimension, double size, String... more) {
    add(id, new Text(id, russian), dimension, size, more);
  }

  private static void add(String id, Text text, Dimension dimension, double size, String... more) {
    Unit unit = new Unit(id, text, dimension, size);
    Stream.concat(Stream.of(id, text.english(), text.russian()), Stream.of(more))
        .filter(spelling -> !spelling.isEmpty())
        .forEach(spelling -> BY_SPELLING.put(spelling, unit));
  }
}
