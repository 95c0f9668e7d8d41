package org.gruntlab.method.declare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Symbols;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.method.unit.Units;

/**
 * Makes the parts of a declaration, taking each caption from the {@link Captions} of the method's
 * package. A field, a result or a derived column is captioned by its key; a choice by {@code
 * FIELD.ID}; the others by {@code method.ID}, {@code section.KEY}, {@code table.KEY} and {@code
 * rule.CLAUSE}.
 */
public final class Terms {
  private final Captions captions;

  private Terms(Captions captions) {
    this.captions = captions;
  }

  /** The terms of the package that a class lies in. */
  public static Terms of(Class<?> owner) {
    return new Terms(Captions.of(owner));
  }

  /** Any caption, such as a finding's message. */
  public Text text(String key, Printable... arguments) {
    return captions.text(key, arguments);
  }

  /** Starts a declaration; see {@link Declaration} for the id and the version. */
  public DeclarationBuilder method(String id, int version, Standard standard) {
    return new DeclarationBuilder(this, id, version, standard);
  }

  /** Fields under one heading, for several methods to share. */
  public Declaration.Section section(String key, Field... fields) {
    return new Declaration.Section(text("section." + key), List.of(fields));
  }

  /**
   * A measured value. A sheet must give its unit, even {@code [1]} for a strain.
   *
   * @param symbol marked as {@link Symbols} describes; may be empty
   * @param unit the unit that is offered first
   */
  public NumberField number(String key, String symbol, Unit unit) {
    return new NumberField(
        key, text(key), symbol, unit, false, Range.ANY, Optional.empty(), Usage.OPTIONAL);
  }

  /** A count or a factor that nobody writes in per cent, so a sheet may give it with no unit. */
  public NumberField pureNumber(String key, String symbol) {
    return new NumberField(
        key, text(key), symbol, Units.ONE, true, Range.ANY, Optional.empty(), Usage.OPTIONAL);
  }

  /** One of an enum's constants. */
  public <E extends Enum<E> & Choice> ChoiceField<E> choice(String key, Class<E> type) {
    List<ChoiceField.Option<E>> options =
        Stream.of(type.getEnumConstants())
            .map(choice -> new ChoiceField.Option<>(choice, text(key + "." + choice.id())))
            .toList();
    return new ChoiceField<>(key, text(key), options, Optional.empty(), Usage.OPTIONAL);
  }

  /** A question that may be answered yes or no, or left open. */
  public ChoiceField<YesNo> yesNo(String key) {
    return new ChoiceField<>(key, text(key), YesNo.OPTIONS, Optional.empty(), Usage.OPTIONAL);
  }

  /** Free text: a name, a label, a note. */
  public TextField words(String key) {
    return new TextField(key, text(key), TextField.Kind.WORDS, Usage.OPTIONAL);
  }

  /** A calendar day. */
  public TextField date(String key) {
    return new TextField(key, text(key), TextField.Kind.DATE, Usage.OPTIONAL);
  }

  /** A table of inputs with these columns. */
  public Table table(String key, Field... columns) {
    return new Table(key, text("table." + key), List.of(columns), Condition.ALWAYS, false);
  }

  /** A numeric result, or a numeric column of a derived table. */
  public Output.Numeric output(String key, String symbol, Unit unit, Rounding rounding) {
    return new Output.Numeric(key, text(key), symbol, unit, rounding);
  }

  /** A result in words, or such a column of a derived table. */
  public Output.Verbal verbal(String key) {
    return new Output.Verbal(key, text(key));
  }

  /** Starts a derived table. */
  public DerivedTable.Builder derived(String key, Output... columns) {
    return new DerivedTable.Builder(key, text("table." + key), List.of(columns));
  }

  /** A demand of the standard, named by its clause. */
  public Rule rule(String clause) {
    return new Rule(clause, text("rule." + clause), Condition.ALWAYS);
  }
}
