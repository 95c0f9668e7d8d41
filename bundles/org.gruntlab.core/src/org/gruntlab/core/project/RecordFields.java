package org.gruntlab.core.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Range;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.declare.Usage;
import org.gruntlab.method.declare.YesNo;

/**
 * The fields that the host adds to every method: who did the test, when, where and to what
 * standard.
 */
public final class RecordFields {
  static final Terms TERMS = Terms.of(RecordFields.class);
  private static final String REPORTED = "reported_";

  public static final TextField DATE = TERMS.date("date").usual();
  public static final TextField DATE_END = TERMS.date("date_end");
  public static final TextField OPERATOR = TERMS.words("operator").usual();
  public static final TextField APPARATUS = TERMS.words("apparatus").usual();
  public static final TextField ORGANISATION = TERMS.words("organisation");
  public static final TextField SITE = TERMS.words("site");
  public static final TextField STRUCTURE = TERMS.words("structure");
  public static final TextField STANDARD = TERMS.words("standard");
  public static final TextField REMARK = TERMS.words("remark");
  public static final ChoiceField<YesNo> SYNTHETIC = TERMS.yesNo("synthetic");

  private static final List<Field> ALL =
      List.of(
          DATE,
          DATE_END,
          OPERATOR,
          APPARATUS,
          ORGANISATION,
          SITE,
          STRUCTURE,
          STANDARD,
          REMARK,
          SYNTHETIC);

  private RecordFields() {}

  /** The field for a laboratory's own value of a result, such as {@code reported_phi}. */
  public static NumberField reported(Output.Numeric result) {
    return new NumberField(
        REPORTED + result.key(),
        TERMS.text("reported", result.caption()),
        result.symbol(),
        result.unit(),
        false,
        Range.ANY,
        Optional.empty(),
        new Usage(sheet -> false, false, Optional.empty()));
  }

  public static boolean isReported(Field field) {
    return field.key().startsWith(REPORTED);
  }

  /** The declaration with these fields added, but for keys that it has already. */
  public static Declaration addTo(Declaration own) {
    Stream<Field> reported =
        own.results().stream()
            .filter(Output.Numeric.class::isInstance)
            .map(Output.Numeric.class::cast)
            .map(RecordFields::reported);
    List<Field> added =
        Stream.concat(ALL.stream(), reported)
            .filter(field -> own.field(field.key()).isEmpty())
            .toList();
    List<Declaration.Section> sections = new ArrayList<>(own.sections());
    sections.add(new Declaration.Section(TERMS.text("section.record"), added));
    return new Declaration(
        own.id(),
        own.version(),
        own.name(),
        own.standard(),
        sections,
        own.tables(),
        own.results(),
        own.rules());
  }
}
