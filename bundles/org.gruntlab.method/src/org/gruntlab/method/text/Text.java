package org.gruntlab.method.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The same words in English and in Russian. */
public record Text(String english, String russian) implements Printable {

  /** No words. */
  public static final Text EMPTY = of("");

  /** Words that need no translation: a name, a symbol, what a user typed. */
  public static Text of(String words) {
    return new Text(words, words);
  }

  /** A count or an ordinal. */
  public static Text of(long number) {
    return of(Long.toString(number));
  }

  /** A number, with each language's decimal mark. */
  public static Text of(BigDecimal number) {
    return each(language -> language.format(number));
  }

  /** Words made once for each language. */
  public static Text each(Function<Language, String> words) {
    return new Text(words.apply(Language.ENGLISH), words.apply(Language.RUSSIAN));
  }

  /** The parts in order, with a separator between them. */
  public static Text join(String separator, List<? extends Printable> parts) {
    List<Text> texts = parts.stream().map(Printable::text).toList();
    return each(
        language -> texts.stream().map(t -> t.in(language)).collect(Collectors.joining(separator)));
  }

  /** The words in one language. */
  public String in(Language language) {
    return language == Language.RUSSIAN ? russian : english;
  }

  /** The words in the language of the default locale. */
  public String local() {
    return in(Language.current());
  }

  /** These words followed by others. */
  public Text plus(String separator, Printable more) {
    Text other = more.text();
    return new Text(english + separator + other.english, russian + separator + other.russian);
  }

  /** Whether there are no words. */
  public boolean isEmpty() {
    return english.isEmpty();
  }

  @Override
  public Text text() {
    return this;
  }

  @Override
  public String toString() {
    return english;
  }
}
