package org.gruntlab.io.ags;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gruntlab.io.ags.format.AgsGroup;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;

/** Brings a document's text within the characters that the format allows. */
final class Spelling {
  private static final String CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
  private static final List<String> LATIN =
      List.of(
          "a,b,v,g,d,e,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,',y,',e,yu,ya".split(","));
  private static final String SIGNS = "°μ–—−‘’“”«»×≤≥±·⁄ßøØæÆ£φσρεγτ′";
  private static final List<String> SPELT =
      List.of(
          "deg u - - - ' ' \" \" \" \" x <= >= +/- . / ss o O ae AE GBP phi sigma rho epsilon gamma tau '"
              .split(" "));
  private static final Pattern BREAK = Pattern.compile("\\s*[\\p{Cc}&&[^\\t]][\\s\\p{Cc}]*");
  private static final Pattern NAMING =
      Pattern.compile("LOCA_ID|SAMP_(REF|TYPE|ID)|SPEC_REF|\\w+_TESN");

  private final Document document;
  private final Map<String, Map<String, String>> names = new HashMap<>();
  private final Set<String> lost = new TreeSet<>();
  private boolean changed;

  Spelling(Document document) {
    this.document = document;
  }

  /** A field holds no line break. */
  void joinLines() {
    if (replaceAll(
        (heading, text) ->
            text.chars().anyMatch(Character::isISOControl)
                ? BREAK.matcher(text).replaceAll(" ")
                : text)) {
      document.note(Severity.INFO, "lines-joined");
    }
  }

  /** Names that differed stay different. */
  void transliterate() {
    replaceAll(
        (heading, text) -> {
          if (NAMING.matcher(heading).matches() && isAscii(text)) {
            names.computeIfAbsent(heading, absent -> new HashMap<>()).put(text, text);
          }
          return text;
        });
    if (replaceAll(this::spell)) {
      document.note(Severity.INFO, "transliterated");
    }
    if (!lost.isEmpty()) {
      document.note(Severity.WARNING, "characters-lost", Text.of(String.join(" ", lost)));
    }
  }

  private String spell(String heading, String text) {
    if (isAscii(text)) {
      return text;
    }
    if (!NAMING.matcher(heading).matches()) {
      return ascii(text);
    }
    Map<String, String> given = names.computeIfAbsent(heading, absent -> new HashMap<>());
    if (!given.containsKey(text)) {
      String name = ascii(text);
      for (int copy = 2; given.values().stream().anyMatch(name::equalsIgnoreCase); copy++) {
        name = ascii(text) + "~" + copy;
      }
      given.put(text, name);
      if (!name.equals(ascii(text))) {
        document.note(Severity.INFO, "renamed", Text.of(text), Text.of(name));
      }
    }
    return given.get(text);
  }

  /** Tells whether any cell or unit changed. */
  private boolean replaceAll(BinaryOperator<String> byHeading) {
    changed = false;
    for (AgsGroup group : document.groups().values()) {
      for (String heading : group.headings()) {
        group.describe(
            heading, replaced(byHeading, "", group.unit(heading)), group.type(heading).code());
        group
            .rows()
            .forEach(row -> row.set(heading, replaced(byHeading, heading, row.text(heading))));
      }
    }
    return changed;
  }

  private String replaced(BinaryOperator<String> byHeading, String heading, String text) {
    String result = text.isEmpty() ? text : byHeading.apply(heading, text);
    changed |= !result.equals(text);
    return result;
  }

  private String ascii(String text) {
    return text.codePoints().mapToObj(this::letter).collect(Collectors.joining());
  }

  private String letter(int character) {
    int index = CYRILLIC.indexOf(Character.toLowerCase(character));
    if (index >= 0) {
      String latin = LATIN.get(index);
      return Character.isUpperCase(character)
          ? Character.toUpperCase(latin.charAt(0)) + latin.substring(1)
          : latin;
    }
    String plain =
        Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .codePoints()
            .mapToObj(
                part ->
                    SIGNS.indexOf(part) >= 0
                        ? SPELT.get(SIGNS.indexOf(part))
                        : Character.toString(part))
            .collect(Collectors.joining());
    if (!isAscii(plain)) {
      lost.add(Character.toString(character));
      return "?";
    }
    return plain;
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(character -> character < 0x80);
  }
}
