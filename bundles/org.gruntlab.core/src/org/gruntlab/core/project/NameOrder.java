package org.gruntlab.core.project;

import java.util.Comparator;
import java.util.regex.Pattern;
import org.gruntlab.model.Sample;

/** Orders names as people do: BH-2 before BH-10, and element 2 before 2а and 10. */
public final class NameOrder {
  public static final Comparator<String> NAMES =
      Comparator.comparing(NameOrder::padded, String.CASE_INSENSITIVE_ORDER);

  /** By borehole, then downwards. */
  public static final Comparator<Sample> SAMPLES =
      Comparator.comparing(Projects::boreholeName, NAMES)
          .thenComparing(Sample::getDepthMetres, Comparator.nullsLast(Comparator.naturalOrder()));

  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int WIDTH = 12;

  private NameOrder() {}

  private static String padded(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(
            number -> "0".repeat(Math.max(0, WIDTH - number.group().length())) + number.group());
  }
}
