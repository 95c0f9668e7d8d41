package org.gruntlab.site.audit;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;

/** The kind of soil that a test found, and the kinds that a layer's words allow. */
public final class NamedSoil {
  private static final Set<Soil> CLAYEY = EnumSet.of(Soil.SANDY_LOAM, Soil.LOAM, Soil.CLAY);

  /**
   * British logs call any plastic soil clay or silt, so those words do not tell the three apart.
   */
  private static final Map<Pattern, Set<Soil>> MEANINGS =
      Map.of(
          words("песок|пески|sand"), EnumSet.of(Soil.SAND),
          words("супесь|супеси|sandy loam"), EnumSet.of(Soil.SANDY_LOAM),
          words("суглинок|суглинки|(?<!sandy )loam"), EnumSet.of(Soil.LOAM),
          words("глина|глины"), EnumSet.of(Soil.CLAY),
          words("clay|silt"), CLAYEY);

  /** Ground that may hold anything. */
  private static final Pattern MIXED =
      words(
          "made ground|fill|topsoil|peat|gravel|насып\\w*|техноген\\w*|почв\\w*|торф|гравий|галечник|щебень|дресва|пересла\\w*");

  private static final Pattern CAPITALS = Pattern.compile("\\b[A-Z]{4,}\\b");
  private static final Pattern BRITISH = words("clay|silt|sand");

  private NamedSoil() {}

  /** What a {@code physical} test made of the sample. */
  public static Optional<Soil> of(Evaluation test) {
    return test.outcome().result(SoilFields.SOIL.key()).orElse(null) instanceof Result.Verbal name
        ? SoilFields.SOIL.option(name.code()).map(ChoiceField.Option::choice)
        : Optional.empty();
  }

  /** Whether the words name some soils, and not this one. */
  static boolean contradicts(Soil soil, String description) {
    // A British log writes the main soil in capitals: a sandy CLAY with lenses of sand is a clay.
    String main =
        CAPITALS
            .matcher(description)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining(" "));
    String words = BRITISH.matcher(main).find() ? main : description;
    Set<Soil> named = named(words);
    return (soil == Soil.SAND || soil.isClayey())
        && !named.isEmpty()
        && !named.contains(soil)
        && !MIXED.matcher(words).find();
  }

  private static Set<Soil> named(String words) {
    return MEANINGS.entrySet().stream()
        .filter(meaning -> meaning.getKey().matcher(words).find())
        .flatMap(meaning -> meaning.getValue().stream())
        .collect(Collectors.toSet());
  }

  private static Pattern words(String choices) {
    return Pattern.compile("(?iU)\\b(" + choices + ")\\b");
  }
}
