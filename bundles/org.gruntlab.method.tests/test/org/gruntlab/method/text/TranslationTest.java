package org.gruntlab.method.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every message of every bundle has both languages, with the same arguments. */
class TranslationTest {
  private static final Pattern ARGUMENT = Pattern.compile("\\{\\d}");

  static List<Path> englishFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("gruntlab.root"), "bundles"))) {
      return files
          .filter(
              file ->
                  !file.toString()
                      .replace('\\', '/')
                      .matches(".*/bundles/[^/]+/target/.*|.*gruntlab\\.nl\\..*"))
          .filter(
              file -> file.getFileName().toString().matches("(?!build|headings).*\\.properties"))
          .map(file -> file.resolveSibling(file.getFileName().toString().replace("_ru.", ".")))
          .distinct()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("englishFiles")
  void bothLanguagesSayIt(Path english) throws IOException {
    Path russian =
        english.resolveSibling(
            english.getFileName().toString().replace(".properties", "_ru.properties"));
    assertEquals(argumentsByKey(english), argumentsByKey(russian));
  }

  private static Map<String, Set<String>> argumentsByKey(Path file) throws IOException {
    Properties messages = new Properties();
    messages.load(new StringReader(Files.readString(file)));
    Map<String, Set<String>> arguments = new TreeMap<>();
    for (String key : messages.stringPropertyNames()) {
      assertFalse(messages.getProperty(key).isBlank(), file + ": " + key);
      arguments.put(
          key,
          ARGUMENT
              .matcher(messages.getProperty(key))
              .results()
              .map(MatchResult::group)
              .collect(Collectors.toSet()));
    }
    return arguments;
  }
}
