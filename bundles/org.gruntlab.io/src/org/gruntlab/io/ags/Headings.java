package org.gruntlab.io.ags;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gruntlab.io.ags.format.Listing;

/** What AGS 4.1 says of the groups that an export writes. */
final class Headings {
  private static final Properties KNOWN = load();
  private static final Map<String, List<Heading>> BY_GROUP = new ConcurrentHashMap<>();

  record Heading(String name, boolean key, String type, String unit) {}

  private Headings() {}

  /** A group's headings in their order; none for a group that is only passed on. */
  static List<Heading> of(String group) {
    return BY_GROUP.computeIfAbsent(
        group,
        name ->
            Stream.ofNullable(KNOWN.getProperty(name))
                .flatMap(words -> Stream.of(words.split(" ")))
                .map(Headings::parse)
                .toList());
  }

  static Heading of(String group, String name) {
    return of(group).stream()
        .filter(heading -> heading.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The description of a unit, type or abbreviation. One that is not known describes itself. */
  static String describe(Listing listing, String code) {
    return KNOWN.getProperty(
        listing + "." + (listing == Listing.TYPE ? code.replaceFirst("^\\d+", "") : code), code);
  }

  private static Heading parse(String words) {
    String[] parts = words.replace("*", "").split("/", 3);
    return new Heading(parts[0], words.startsWith("*"), parts[1], parts.length > 2 ? parts[2] : "");
  }

  private static Properties load() {
    try (InputStream stream = Headings.class.getResourceAsStream("headings.properties")) {
      Properties known = new Properties();
      known.load(stream);
      return known;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
