package org.gruntlab.method.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The wording of one package: {@code captions.properties} in English and {@code
 * captions_ru.properties} in Russian, both UTF-8. {@code {0}}, {@code {1}}… mark arguments;
 * apostrophes need no doubling.
 */
public final class Captions {
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

  private final Class<?> owner;
  private final Properties english;
  private final Properties russian;

  /** Each pattern is taken apart once: methods word thousands of findings and labels. */
  private final Map<String, Wording> parsed = new ConcurrentHashMap<>();

  /** Pieces are words and argument marks in turn. */
  private record Wording(Text whole, List<String> english, List<String> russian) {}

  private Captions(Class<?> owner) {
    this.owner = owner;
    english = load("captions.properties");
    russian = load("captions_ru.properties");
  }

  /** Loads the captions that lie beside a class. */
  public static Captions of(Class<?> owner) {
    return new Captions(owner);
  }

  /** Whether there is a caption with this key. */
  public boolean has(String key) {
    return english.containsKey(key);
  }

  /**
   * The caption with its arguments put in.
   *
   * @throws MissingResourceException if either language lacks the key
   */
  public Text text(String key, Printable... arguments) {
    Wording wording = parsed.computeIfAbsent(key, this::parse);
    if (wording.english().size() == 1 && wording.russian().size() == 1) {
      return wording.whole();
    }
    Text[] texts = new Text[arguments.length];
    Arrays.setAll(texts, index -> arguments[index].text());
    return new Text(
        fill(wording.english(), texts, Language.ENGLISH),
        fill(wording.russian(), texts, Language.RUSSIAN));
  }

  /** The caption in the language of the default locale. */
  public String local(String key, Printable... arguments) {
    return text(key, arguments).local();
  }

  private Wording parse(String key) {
    Text whole = Text.each(language -> pattern(key, language));
    return new Wording(
        whole,
        List.of(ARGUMENT.splitWithDelimiters(whole.english(), -1)),
        List.of(ARGUMENT.splitWithDelimiters(whole.russian(), -1)));
  }

  private static String fill(List<String> pieces, Text[] arguments, Language language) {
    String[] filled = new String[pieces.size()];
    Arrays.setAll(
        filled,
        at ->
            at % 2 == 0 ? pieces.get(at) : arguments[pieces.get(at).charAt(1) - '0'].in(language));
    return String.join("", filled);
  }

  private String pattern(String key, Language language) {
    String pattern = (language == Language.RUSSIAN ? russian : english).getProperty(key);
    if (pattern == null) {
      throw new MissingResourceException(
          "No " + language + " caption '" + key + "' in " + owner.getPackageName(),
          owner.getName(),
          key);
    }
    return pattern;
  }

  private Properties load(String name) {
    try (InputStream stream = owner.getResourceAsStream(name)) {
      if (stream == null) {
        throw new MissingResourceException(
            "No " + name + " in " + owner.getPackageName(), owner.getName(), "");
      }
      Properties captions = new Properties();
      captions.load(new InputStreamReader(stream, StandardCharsets.UTF_8));
      return captions;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
