package org.gruntlab.method.input;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/** Tells whether a cell fits its field, and if not, why. */
final class CellCheck {
  private static final Pattern QUALIFIER =
      Pattern.compile("(?iu)NP|N/?A|н/[дпо]|[<>≤≥#~]=?\\h*-?\\d+([.,]\\d+)?");

  /** In SI units. Nothing real comes near it, and products of such numbers do not overflow. */
  private static final double GREATEST_SIZE = 1e30;

  private CellCheck() {}

  static boolean isQualifier(String words) {
    return QUALIFIER.matcher(words).matches();
  }

  /** The words by which a cell names a choice. */
  static Optional<String> code(Cell cell) {
    return switch (cell) {
      case Cell.Words(String words) -> Optional.of(words);
      case Cell.Amount(Quantity amount) ->
          Optional.of(Rounding.asGiven().text(amount.amount()).english());
      case Cell.Linked(Result.Verbal result, String test) -> Optional.of(result.code());
      case Cell.Linked linked -> Optional.of(linked.result().text().english());
      case Cell.Empty empty -> Optional.empty();
      case Cell.Unreadable unreadable -> Optional.empty();
    };
  }

  static Optional<Text> fault(Field field, Cell cell) {
    if (cell instanceof Cell.Empty) {
      return Optional.empty();
    }
    if (cell instanceof Cell.Amount(Quantity amount) && field instanceof NumberField number) {
      return amountFault(number, amount);
    }
    if (cell instanceof Cell.Unreadable(Text reason)) {
      return Optional.of(reason);
    }
    return switch (field) {
      case NumberField number -> numberFault(number, cell);
      case ChoiceField<?> choice -> choiceFault(choice, code(cell).orElseThrow());
      case TextField text when text.kind() == TextField.Kind.DATE ->
          dateFault(text, code(cell).orElseThrow());
      case TextField text -> Optional.empty();
    };
  }

  private static Optional<Text> numberFault(NumberField field, Cell cell) {
    return switch (cell) {
      case Cell.Linked(Result.Numeric result, String test) ->
          amountFault(field, result.value().quantity());
      case Cell.Words(String words) when isQualifier(words) -> Optional.empty();
      default ->
          Optional.of(
              Cells.CAPTIONS.text("not-a-number", field, Text.of(code(cell).orElseThrow())));
    };
  }

  private static Optional<Text> amountFault(NumberField field, Quantity amount) {
    if (!amount.unit().measuresAs(field.unit())) {
      return Optional.of(
          Cells.CAPTIONS.text("wrong-dimension", field, amount, Text.of(field.unit().id())));
    }
    double size = Math.abs(amount.amount() * amount.unit().size());
    if (amount.amount() != 0 && (size > GREATEST_SIZE || size < 1 / GREATEST_SIZE)) {
      return Optional.of(
          Cells.CAPTIONS.text("absurd", field, Text.of(Double.toString(amount.amount()))));
    }
    return field.range().contains(amount.unit().convert(amount.amount(), field.unit()))
        ? Optional.empty()
        : Optional.of(
            Cells.CAPTIONS.text("out-of-range", field, amount, field.range().text(field.unit())));
  }

  private static Optional<Text> choiceFault(ChoiceField<?> field, String words) {
    if (field.option(words).isPresent()) {
      return Optional.empty();
    }
    List<Text> ids = field.options().stream().map(option -> Text.of(option.choice().id())).toList();
    return Optional.of(
        Cells.CAPTIONS.text("not-a-choice", field, Text.of(words), Text.join(", ", ids)));
  }

  private static Optional<Text> dateFault(TextField field, String words) {
    try {
      LocalDate.parse(words);
      return Optional.empty();
    } catch (DateTimeParseException e) {
      return Optional.of(Cells.CAPTIONS.text("not-a-date", field, Text.of(words)));
    }
  }
}
