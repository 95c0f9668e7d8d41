package org.gruntlab.method.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    List<Text> texts = Stream.of(arguments).map(Printable::text).toList();
    return Text.each(language -> fill(pattern(key, language), texts, language));
  }

  /** The caption in the language of the default locale. */
  public String local(String key, Printable... arguments) {
    return text(key, arguments).local();
  }

  private static String fill(String pattern, List<Text> arguments, Language language) {
    return ARGUMENT
        .matcher(pattern)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    arguments.get(Integer.parseInt(match.group(1))).in(language)));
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
