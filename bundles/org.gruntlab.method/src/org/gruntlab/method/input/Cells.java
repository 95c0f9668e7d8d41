package org.gruntlab.method.input;

import java.time.LocalDate;
import java.util.Optional;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Origin;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Dates;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/**
 * Typed access to the fields of a sheet or to one row of a table.
 *
 * <p>{@code find} gives nothing for an empty cell, and {@code get} refuses one. Both refuse a cell
 * that cannot be read, so a typo is never passed over. A laboratory's qualifier, such as {@code NP}
 * or {@code <0.1}, counts as empty.
 */
public abstract sealed class Cells permits Sheet, Row {
  static final Captions CAPTIONS = Captions.of(Cells.class);

  private final SheetData data;

  Cells(SheetData data) {
    this.data = data;
  }

  /** The place of a field's cell. */
  public abstract Address address(Field field);

  /** Whether something was entered or linked. A default does not count. */
  public boolean has(Field field) {
    Cell cell = cell(field);
    return cell instanceof Cell.Amount
        || !(cell instanceof Cell.Empty) && qualifier(field).isEmpty();
  }

  /** Whether the cell is empty or fits its field. */
  public boolean isReadable(Field field) {
    return CellCheck.fault(field, cell(field)).isEmpty();
  }

  /** The qualifier that stands in place of a number. */
  public Optional<String> qualifier(Field field) {
    return field instanceof NumberField
            && cell(field) instanceof Cell.Words(String words)
            && CellCheck.isQualifier(words)
        ? Optional.of(words)
        : Optional.empty();
  }

  /** The number that was entered, linked, or given by default. */
  public Optional<Value> find(NumberField field) {
    Cell cell = checked(field);
    // These two are nearly all cells, and a switch over types is slow.
    if (cell instanceof Cell.Amount(Quantity amount)) {
      return Optional.of(value(field, amount, new Origin.Reading(address(field))));
    }
    if (cell instanceof Cell.Empty && field.fallback().isEmpty()) {
      return Optional.empty();
    }
    return switch (cell) {
      case Cell.Linked(Result.Numeric result, String test) ->
          Optional.of(
              value(
                  field,
                  result.value().quantity(),
                  new Origin.Link(address(field), test, result.value())));
      case Cell.Empty empty ->
          field.fallback().map(amount -> value(field, amount, new Origin.Default(address(field))));
      default -> Optional.empty();
    };
  }

  /** Likewise, but an empty cell is a {@link Refusal} that names it. */
  public Value get(NumberField field) {
    return find(field).orElseThrow(() -> missing(field));
  }

  /** The choice that was entered, linked, or given by default. */
  public <E extends Choice> Optional<E> find(ChoiceField<E> field) {
    return CellCheck.code(checked(field))
        .flatMap(field::option)
        .map(ChoiceField.Option::choice)
        .or(field::fallback);
  }

  /** Likewise, but an empty cell is a {@link Refusal} that names it. */
  public <E extends Choice> E get(ChoiceField<E> field) {
    return find(field).orElseThrow(() -> missing(field));
  }

  /** Whether the field is this choice. */
  public <E extends Choice> boolean is(ChoiceField<E> field, E choice) {
    return find(field).equals(Optional.of(choice));
  }

  /** The words that were entered or linked. */
  public Optional<Text> find(TextField field) {
    if (!has(field)) {
      return Optional.empty();
    }
    return switch (checked(field)) {
      case Cell.Words(String words) -> Optional.of(Text.of(words));
      case Cell.Amount(Quantity amount) -> Optional.of(Rounding.asGiven().text(amount.amount()));
      case Cell.Linked linked -> Optional.of(linked.result().text());
      default -> Optional.empty();
    };
  }

  /** The whole test that a cell is linked to. */
  public Optional<LinkedTest> source(Field field) {
    return checked(field) instanceof Cell.Linked linked
        ? Optional.of(new LinkedTest(address(field), linked.test(), data.outcome(linked.test())))
        : Optional.empty();
  }

  /** The refusal to throw when a field is needed and empty. */
  public Refusal missing(Field field) {
    Text message =
        qualifier(field)
            .map(words -> CAPTIONS.text("qualified", field, Text.of(words)))
            .orElseGet(() -> CAPTIONS.text("missing", field));
    return new Refusal(Finding.error("", message).at(address(field)));
  }

  /**
   * A cell as a form shows it, readable or not. A number is in the field's own unit, which is left
   * out.
   */
  public Text shown(Field field) {
    Cell cell = cell(field);
    if (!isReadable(field) || qualifier(field).isPresent()) {
      return Text.of(CellCheck.code(cell).orElse("?"));
    }
    return switch (field) {
      case NumberField number ->
          find(number)
              .map(value -> rounding(cell, number).text(value.in(number.unit())))
              .orElse(Text.EMPTY);
      case ChoiceField<?> choice -> caption(choice);
      case TextField text ->
          find(text)
              .map(
                  words ->
                      text.kind() == TextField.Kind.DATE
                          ? Dates.text(LocalDate.parse(words.english()))
                          : words)
              .orElse(Text.EMPTY);
    };
  }

  /** The cell as it is, unchecked. */
  public Cell cell(Field field) {
    return data.cell(address(field));
  }

  SheetData data() {
    return data;
  }

  Optional<Finding> fault(Field field) {
    return CellCheck.fault(field, cell(field))
        .map(message -> Finding.error("", message).at(address(field)));
  }

  private <E extends Choice> Text caption(ChoiceField<E> field) {
    return find(field).map(field::captionOf).orElse(Text.EMPTY);
  }

  private static Rounding rounding(Cell cell, NumberField field) {
    if (cell instanceof Cell.Linked(Result.Numeric result, String test)) {
      return result.output().unit().equals(field.unit())
          ? result.output().rounding()
          : Rounding.upTo(4);
    }
    return cell instanceof Cell.Amount(Quantity amount) && amount.unit().equals(field.unit())
        ? Rounding.asGiven()
        : Rounding.upTo(6);
  }

  private Cell checked(Field field) {
    Cell cell = cell(field);
    if (CellCheck.fault(field, cell).isPresent()) {
      throw new Refusal(fault(field).orElseThrow());
    }
    return cell;
  }

  private static Value value(NumberField field, Quantity amount, Origin origin) {
    return new Value(field.symbol().isEmpty() ? field.key() : field.symbol(), amount, origin);
  }
}
