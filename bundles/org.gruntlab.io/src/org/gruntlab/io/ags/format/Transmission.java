package org.gruntlab.io.ags.format;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The marks that TRAN defines: between the parts of a link, and between links or abbreviations. */
record Transmission(String delimiter, String concatenator) {
  static Transmission of(Map<String, AgsGroup> groups) {
    return Stream.ofNullable(groups.get("TRAN"))
        .flatMap(group -> group.rows().stream())
        .findFirst()
        .map(row -> new Transmission(row.text("TRAN_DLIM"), row.text("TRAN_RCON")))
        .orElse(new Transmission("", ""));
  }

  static List<String> split(String text, String mark) {
    return mark.isEmpty() ? List.of(text) : List.of(text.split(Pattern.quote(mark), -1));
  }
}
