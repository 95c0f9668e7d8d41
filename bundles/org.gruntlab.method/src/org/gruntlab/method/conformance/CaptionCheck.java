package org.gruntlab.method.conformance;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.text.Text;

/** Finds captions that are blank, left in English, or absent from one language. */
final class CaptionCheck {
  private static final Pattern ENGLISH_WORD = Pattern.compile("(?<![_\\p{L}])\\p{Alpha}[a-z]{3,}");
  private static final Pattern ARGUMENT = Pattern.compile("\\{\\d}");

  private final Consumer<String> fault;

  CaptionCheck(Consumer<String> fault) {
    this.fault = fault;
  }

  void check(Declaration declaration, Class<?> owner) {
    check(declaration.id(), declaration.name());
    checkPresent("the standard", declaration.standard().name());
    declaration.sections().forEach(section -> check("a section", section.caption()));
    declaration.tables().forEach(table -> check(table.key(), table.caption()));
    declaration.results().forEach(result -> check(result.key(), result.caption()));
    declaration.rules().forEach(rule -> check(rule.clause(), rule.caption()));
    for (Field field : DeclarationCheck.inputs(declaration)) {
      check(field.key(), field.caption());
      if (field instanceof ChoiceField<?> choice) {
        choice
            .options()
            .forEach(option -> check(field.key() + "." + option.choice().id(), option.caption()));
      }
    }
    compareFiles(load(owner, "captions.properties"), load(owner, "captions_ru.properties"));
  }

  private void check(String key, Text caption) {
    checkPresent(key, caption);
    if (caption.russian().equals(caption.english())
        && ENGLISH_WORD.matcher(caption.english()).find()) {
      fault.accept("the caption of '" + key + "' is not translated into Russian");
    }
  }

  private void checkPresent(String key, Text caption) {
    if (caption.english().isBlank() || caption.russian().isBlank()) {
      fault.accept("the caption of '" + key + "' is blank");
    }
  }

  /** A message is looked up only when it is due, so its absence would show at a bad moment. */
  void compareFiles(Properties english, Properties russian) {
    Set<String> keys = new TreeSet<>(english.stringPropertyNames());
    keys.addAll(russian.stringPropertyNames());
    for (String key : keys) {
      if (!english.containsKey(key) || !russian.containsKey(key)) {
        fault.accept("the caption '" + key + "' is in one language only");
      } else if (!arguments(english.getProperty(key)).equals(arguments(russian.getProperty(key)))) {
        fault.accept("the caption '" + key + "' has other arguments in Russian");
      }
    }
  }

  private static Set<String> arguments(String caption) {
    return ARGUMENT.matcher(caption).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  private static Properties load(Class<?> owner, String name) {
    Properties captions = new Properties();
    try (InputStream stream = owner.getResourceAsStream(name)) {
      if (stream != null) {
        captions.load(new InputStreamReader(stream, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return captions;
  }
}
