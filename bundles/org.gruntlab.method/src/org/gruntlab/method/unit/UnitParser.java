package org.gruntlab.method.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gruntlab.method.text.Text;

/** Reads a product of base units, divided by at most one other. */
final class UnitParser {
  private static final Pattern FACTOR = Pattern.compile("(\\D+?)\\^?(-?[1-6])?");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶";

  /** A project repeats a few spellings without end. Only sound ones are kept, and not too many. */
  private static final Map<String, Unit> KNOWN = new ConcurrentHashMap<>();

  private static final int MOST_KNOWN = 1000;

  private UnitParser() {}

  private record Factor(Unit unit, int power) {
    Text text() {
      return power == 1
          ? unit.text()
          : unit.text().plus("", Text.of(SUPERSCRIPTS.substring(power, power + 1)));
    }

    String id() {
      return unit.id() + (power == 1 ? "" : power);
    }
  }

  static Optional<Unit> parse(String spelling) {
    Unit known = KNOWN.get(spelling);
    if (known != null) {
      return Optional.of(known);
    }
    String plain = plain(spelling);
    Optional<Unit> unit = BaseUnits.named(plain).or(() -> factors(plain).map(UnitParser::compose));
    unit.filter(found -> KNOWN.size() < MOST_KNOWN).ifPresent(found -> KNOWN.put(spelling, found));
    return unit;
  }

  private static String plain(String spelling) {
    String plain = spelling.replaceAll("[\\h()]", "").replaceAll("[·⋅×]", "*").replace('⁻', '-');
    for (int power = 1; power < SUPERSCRIPTS.length(); power++) {
      plain = plain.replace(SUPERSCRIPTS.charAt(power), Character.forDigit(power, 10));
    }
    return plain;
  }

  private static Optional<List<Factor>> factors(String spelling) {
    String[] sides = spelling.split("/", -1);
    if (sides.length > 2) {
      return Optional.empty();
    }
    List<Factor> factors = new ArrayList<>();
    for (int side = spelling.startsWith("1/") ? 1 : 0; side < sides.length; side++) {
      for (String part : sides[side].split("\\*", -1)) {
        Optional<Factor> factor = factor(part, side == 0 ? 1 : -1);
        if (factor.isEmpty()) {
          return Optional.empty();
        }
        factors.add(factor.get());
      }
    }
    return Optional.of(factors);
  }

  private static Optional<Factor> factor(String spelling, int sign) {
    Matcher match = FACTOR.matcher(spelling);
    if (!match.matches()) {
      return Optional.empty();
    }
    int power = match.group(2) == null ? 1 : Integer.parseInt(match.group(2));
    // A dash stands for no unit, but −2 is a number and not its square.
    return BaseUnits.named(match.group(1))
        .filter(unit -> match.group(2) == null || !unit.id().equals("1"))
        .map(unit -> new Factor(unit, sign * power));
  }

  private static Unit compose(List<Factor> factors) {
    Dimension dimension = Dimension.NONE;
    BigDecimal size = BigDecimal.ONE;
    for (Factor factor : factors) {
      dimension = dimension.times(factor.unit().dimension(), factor.power());
      size =
          size.multiply(
              BigDecimal.valueOf(factor.unit().size()).pow(factor.power(), MathContext.DECIMAL128));
    }
    List<Factor> above = factors.stream().filter(factor -> factor.power() > 0).toList();
    List<Factor> below =
        factors.stream()
            .filter(factor -> factor.power() < 0)
            .map(factor -> new Factor(factor.unit(), -factor.power()))
            .toList();
    Text id = fraction(above, below, "*", factor -> Text.of(factor.id()));
    return new Unit(
        id.english(), fraction(above, below, "·", Factor::text), dimension, size.doubleValue());
  }

  private static Text fraction(
      List<Factor> above, List<Factor> below, String times, Function<Factor, Text> spelling) {
    Text numerator =
        above.isEmpty() ? Text.of("1") : Text.join(times, above.stream().map(spelling).toList());
    return below.isEmpty()
        ? numerator
        : numerator.plus("/", Text.join(times, below.stream().map(spelling).toList()));
  }
}
