package org.gruntlab.site;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.methods.statistics.Statistics;
import org.gruntlab.methods.statistics.StatisticsInputs.Property;
import org.gruntlab.methods.statistics.StatisticsInputs.Side;
import org.gruntlab.methods.statistics.modulus.DesignModulus;

/**
 * Which results of a method are characteristics of the soil, and how each is treated by default.
 */
final class Catalogue {
  /** Tests that differ in one of these fields measure different things. */
  private static final List<String> CONDITIONS =
      List.of(
          "scheme",
          "mode",
          "saturated",
          "moisture",
          "pair",
          "material",
          "temperature",
          "soil_structure");

  private static final String FROM = "p_from";
  private static final String TO = "p_to";

  /**
   * In the order of a bureau's table. What is left out is a setting or a by-product of the test.
   */
  private static final SequencedMap<String, List<Kind>> KNOWN = new LinkedHashMap<>();

  static {
    know(
        "physical",
        physical("w"),
        physical("rho").lowered(),
        physical("rho_d"),
        physical("rho_s"),
        physical("e"),
        physical("n"),
        physical("S_r"),
        physical("w_L"),
        physical("w_P"),
        physical("I_p"),
        other("I_L"));
    know("direct-shear", strength(""), strength("_r"));
    know(
        "triaxial",
        strength(""),
        mechanical("cu").lowered(),
        mechanical("E"),
        mechanical("E50"),
        mechanical("nu"));
    know("uniaxial", mechanical("R_c").lowered(), mechanical("E"), mechanical("nu"));
    know(
        "oedometer",
        mechanical("m0", FROM, TO),
        mechanical("E_oed", FROM, TO),
        mechanical("E_k", FROM, TO),
        mechanical("E_oed_reload", "reload_from", "reload_to"),
        other("p_c_casagrande"),
        other("p_c_becker"));
    know(
        "consolidation",
        other("cv_root_time", "pressure"),
        other("cv_log_time", "pressure"),
        other("c_alpha", "pressure"));
    know("collapse", other("eps_sl", "p"), other("p_sl"));
    know("swelling", other("eps_sw0"), other("eps_sw", "p"), other("p_sw"), physical("w_sw"));
    know("shrinkage", other("delta_h"), other("delta_d"), other("delta_V"), physical("w_y"));
    know("suffusion", other("eps_sf", "given_pressure"), other("p_sf"));
    know("ball-stamp", mechanical("c_eq").lowered());
    know("freezing-shear", mechanical("R", "sigma").lowered(), strength(""));
    know(
        "frozen-uniaxial",
        mechanical("R_oc").lowered(),
        mechanical("R_c").lowered(),
        mechanical("E"),
        mechanical("nu"));
    know("frozen-compression", mechanical("m_f", FROM, TO), mechanical("E_f", FROM, TO));
    know("thaw-compression", mechanical("A_th"), mechanical("m"));
    know("thaw-shear", strength(""));
    know("loess-penetration", other("K"), other("collapse"));
    know(Statistics.ID);
    know(DesignModulus.ID);
  }

  private Catalogue() {}

  /**
   * One characteristic.
   *
   * @param result its key; for c and φ, that of tg φ
   * @param cohesion the key of c, if it is the pair c and φ
   * @param conditions the fields and results that must agree among the tests of one series
   */
  record Kind(
      String result,
      Optional<String> cohesion,
      Optional<Property> property,
      Side side,
      List<String> conditions) {
    Kind lowered() {
      return new Kind(result, cohesion, property, Side.LOWER, conditions);
    }
  }

  /** For any other method, a plugin's included, every numeric result counts. */
  static List<Kind> of(Evaluation test) {
    return Objects.requireNonNullElseGet(
        KNOWN.get(test.test().getMethod()),
        () ->
            test.outcome().results().stream()
                .filter(Result.Numeric.class::isInstance)
                .map(result -> kind(result.output().key(), Optional.empty()))
                .toList());
  }

  /** For a result that is no characteristic, those of the test as a whole. */
  static List<String> conditions(Evaluation test, String result) {
    return of(test).stream()
        .filter(kind -> kind.result().equals(result))
        .findFirst()
        .map(Kind::conditions)
        .orElse(CONDITIONS);
  }

  static int rank(String method) {
    int index = List.copyOf(KNOWN.keySet()).indexOf(method);
    return index < 0 ? KNOWN.size() : index;
  }

  private static void know(String method, Kind... kinds) {
    KNOWN.put(method, List.of(kinds));
  }

  private static Kind physical(String result) {
    return kind(result, Optional.of(Property.PHYSICAL));
  }

  private static Kind mechanical(String result, String... conditions) {
    return kind(result, Optional.of(Property.MECHANICAL), conditions);
  }

  private static Kind other(String result, String... conditions) {
    return kind(result, Optional.of(Property.OTHER), conditions);
  }

  private static Kind strength(String suffix) {
    return new Kind(
        "tan_phi" + suffix, Optional.of("c" + suffix), Optional.empty(), Side.LOWER, CONDITIONS);
  }

  private static Kind kind(String result, Optional<Property> property, String... conditions) {
    return new Kind(
        result,
        Optional.empty(),
        property,
        Side.NONE,
        Stream.concat(CONDITIONS.stream(), Stream.of(conditions)).toList());
  }
}
