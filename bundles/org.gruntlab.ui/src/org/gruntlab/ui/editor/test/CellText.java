package org.gruntlab.ui.editor.test;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.text.Dates;
import org.gruntlab.model.data.Datum;

/** A stored value as the user would type it. */
final class CellText {
  private CellText() {}

  static String of(Field field, Datum value) {
    String words = Stored.text(value).local();
    return switch (field) {
      case ChoiceField<?> choice ->
          choice.option(words).map(option -> option.caption().local()).orElse(words);
      case TextField text when text.kind() == TextField.Kind.DATE -> date(words);
      default -> words;
    };
  }

  private static String date(String words) {
    try {
      return Dates.text(LocalDate.parse(words)).local();
    } catch (DateTimeParseException e) {
      return words;
    }
  }
}
