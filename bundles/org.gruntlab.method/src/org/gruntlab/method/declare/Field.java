package org.gruntlab.method.declare;

import org.gruntlab.method.text.Language;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** One input: a single value of a sheet, or a column of one of its tables. */
public sealed interface Field extends Printable permits NumberField, ChoiceField, TextField {
  /** The name in sheets and project files. */
  String key();

  /** The name that people see, and may also use in sheets. */
  Text caption();

  /** When it is wanted, and where else its value may come from. */
  Usage usage();

  /** The caption and the key, as messages name a field. */
  @Override
  default Text text() {
    return Text.each(
        language ->
            (language == Language.RUSSIAN ? "«%s» (%s)" : "“%s” (%s)")
                .formatted(caption().in(language), key()));
  }
}
