package org.gruntlab.method.declare;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.text.Text;

/**
 * An input that is one of a few named options; made by {@link Terms#choice}.
 *
 * @param fallback the value of an empty field
 */
public record ChoiceField<E extends Choice>(
    String key, Text caption, List<Option<E>> options, Optional<E> fallback, Usage usage)
    implements Field {
  /** A choice with its caption. */
  public record Option<E extends Choice>(E choice, Text caption) {}

  /** The option that has this id or caption, in any letter case. */
  public Optional<Option<E>> option(String words) {
    for (Option<E> option : options) {
      if (isId(words, option.choice())) {
        return Optional.of(option);
      }
    }
    return options.stream()
        .filter(option -> Names.match(words, option.choice().id(), option.caption()))
        .findFirst();
  }

  /** Spelling out every option's id would cost more than the rest of reading a cell. */
  private static boolean isId(String words, Choice choice) {
    return choice.name().length() == words.length() && choice.id().equals(words);
  }

  /** The caption of one of its options. */
  public Text captionOf(E choice) {
    return option(choice.id()).orElseThrow().caption();
  }

  /** Holds when the sheet's field is this choice, whether typed, linked or by default. */
  public Condition is(E choice) {
    return sheet -> sheet.isReadable(this) && sheet.find(this).equals(Optional.of(choice));
  }

  /** Gives it a default. */
  public ChoiceField<E> byDefault(E choice) {
    return new ChoiceField<>(key, caption, options, Optional.of(choice), usage);
  }

  /** See {@link Usage#applies}. */
  public ChoiceField<E> when(Condition condition) {
    return new ChoiceField<>(key, caption, options, fallback, usage.when(condition));
  }

  /** See {@link Usage#usual}. */
  public ChoiceField<E> usual() {
    return new ChoiceField<>(key, caption, options, fallback, usage.asUsual());
  }

  /** See {@link Usage#link}. The result's code must be one of the options' ids. */
  public ChoiceField<E> linkedTo(String method, String result) {
    return new ChoiceField<>(key, caption, options, fallback, usage.linkedTo(method, result));
  }
}
