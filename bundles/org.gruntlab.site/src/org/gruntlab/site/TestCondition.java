package org.gruntlab.site;

import static org.gruntlab.method.unit.Units.CELSIUS;

import java.util.Optional;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Structure;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/**
 * A circumstance of a test that keeps it apart from others, such as its scheme.
 *
 * @param code the same in every language
 */
public record TestCondition(String key, String code, Text text) implements Printable {
  /** 1 kgf/cm² and 0.1 MPa are one pressure to a laboratory. */
  private static final double SAME = 0.02;

  /** Those under which a test gave a result, in words; subscripts are marked. */
  public static Text describe(Evaluation test, String result) {
    return Text.join(
        "; ",
        Catalogue.conditions(test, result).stream()
            .flatMap(key -> of(test, key).stream())
            .toList());
  }

  /** Nothing if the test does not state it, or states what goes without saying. */
  static Optional<TestCondition> of(Evaluation test, String key) {
    Optional<Result.Numeric> result = Series.numeric(test, key);
    if (result.isPresent()) {
      return Optional.of(
          number(key, result.get().output().symbol(), result.get().value().quantity()));
    }
    Sheet sheet = test.sheet();
    return test.declaration()
        .field(key)
        .filter(sheet::isReadable)
        .flatMap(
            field ->
                switch (field) {
                  case NumberField number ->
                      sheet
                          .find(number)
                          .filter(value -> !isRoomTemperature(value))
                          .map(
                              value ->
                                  number(key, number.symbol(), value.quantity().to(number.unit())));
                  case ChoiceField<?> choice ->
                      sheet
                          .find(choice)
                          .filter(chosen -> chosen != Structure.UNDISTURBED)
                          .map(
                              chosen ->
                                  new TestCondition(
                                      key,
                                      chosen.id(),
                                      chosen instanceof YesNo
                                          ? choice.caption().plus(": ", sheet.shown(choice))
                                          : sheet.shown(choice)));
                  case TextField words ->
                      sheet.find(words).map(text -> new TestCondition(key, text.english(), text));
                });
  }

  private static boolean isRoomTemperature(Value value) {
    return value.quantity().unit().measuresAs(CELSIUS) && value.in(CELSIUS) > 0;
  }

  private static TestCondition number(String key, String symbol, Quantity amount) {
    Rounding coarse = Rounding.upTo(1);
    Rounding rounding =
        Limits.near(amount.amount(), coarse.round(amount.amount()).doubleValue(), SAME)
            ? coarse
            : Rounding.upTo(2);
    return new TestCondition(
        key,
        rounding.text(amount.amount()).english(),
        Text.of(symbol).plus(" = ", amount.text(rounding)));
  }
}
