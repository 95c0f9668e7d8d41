package org.gruntlab.site.audit;

/** The kind of soil that a test found, and the kinds that a layer's words allow. */
public final class NamedSoil {
  private static final Set<Soil> CLAYEY = EnumSet.of(Soil.SANDY_LOAM, Soil.LOAM, Soil.CLAY);

  /** British logs call any plastic soil clay or silt, so those words do not tell the three apart. */
  private static final Map<Pattern, Set<Soil>> MEANINGS =
      Map.of(
          words("песок|пески|sand"), EnumSet.of(Soil.SAND),
          words("супесь|супеси|sandy loam"), EnumSet.of(Soil.SANDY_LOAM),
          words("суглинок|суглинки|(?<!sandy )loam"), EnumSet.of(Soil.LOAM),
          words("глина|глины"), EnumSet.of(Soil.CLAY),
          words("clay|silt"), CLAYEY);

  /** Ground that may hold anything. */
  private static final Pattern MIXED = words("made ground|fill|topsoil|peat|gravel|насып\\w*|техноген\\w*|почв\\w*|торф|гравий|галечник|щебень|дресва|пересла\\w*");

  private NamedSoil() {}

  /** What a {@code physical} test made of the sample. */
  public static Optional<Soil> of(Evaluation test) {
    return test.outcome().result(SoilFields.SOIL.key()).orElse(null) instanceof Result.Verbal name
        ? SoilFields.SOIL.option(name.code()).map(ChoiceField.Option::choice)
        : Optional.empty();
  }

  /** Whether the words name some soils, and not this one. Interbeds count, so only a plain clash does. */
  static boolean contradicts(Soil soil, String description) {
    String main = Pattern.compile("\\b[A-Z]{4,}\\b").matcher(description).results().map(MatchResult::group).collect(Collectors.joining(" "));
    String words = named(main).isEmpty() && !MIXED.matcher(main).find() ? description : main.replace("LOAM", description.matches("(?is).*sandy loam.*") ? "sandy loam" : "loam");
    Set<Soil> named = named(words);
    return (soil == Soil.SAND || soil.isClayey()) && !named.isEmpty() && !named.contains(soil) && !MIXED.matcher(words).find();
  }

  private static Set<Soil> named(String words) {
    return MEANINGS.entrySet().stream().filter(meaning -> meaning.getKey().matcher(words).find())
        .flatMap(meaning -> meaning.getValue().stream()).collect(Collectors.toSet());
  }

  private static Pattern words(String choices) {
    return Pattern.compile("(?iU)\\b(" + choices + ")\\b");
  }
}
