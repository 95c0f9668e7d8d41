package org.gruntlab.method.conformance;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.method.unit.Units;

/** Finds what a declaration lacks, and units that disagree. */
final class DeclarationCheck {
  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final Pattern KEY = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  private final Consumer<String> fault;

  DeclarationCheck(Consumer<String> fault) {
    this.fault = fault;
  }

  /** The fields, and the columns of every table. */
  static List<Field> inputs(Declaration declaration) {
    return Stream.concat(
            declaration.fields().stream(),
            declaration.tables().stream().flatMap(table -> table.columns().stream()))
        .toList();
  }

  void check(Declaration declaration) {
    require(
        ID.matcher(declaration.id()).matches(),
        "the id '" + declaration.id() + "' is not lower-case words joined by hyphens");
    require(declaration.version() >= 1, "the version is below 1");
    require(!declaration.standard().edition().isBlank(), "the standard has no edition");
    require(!declaration.results().isEmpty(), "no result is declared");
    require(!inputs(declaration).isEmpty(), "no input is declared");
    for (Table table : declaration.tables()) {
      checkKey(table.key());
      require(!table.columns().isEmpty(), "the table '" + table.key() + "' has no columns");
    }
    inputs(declaration).forEach(this::check);
    declaration.results().forEach(this::check);
  }

  private void check(Field field) {
    checkKey(field.key());
    if (field instanceof NumberField number) {
      checkNumber(number);
    } else if (field instanceof ChoiceField<?> choice) {
      require(!choice.options().isEmpty(), "'" + field.key() + "' has no options");
    }
  }

  private void checkNumber(NumberField field) {
    String name = "'" + field.key() + "'";
    checkUnit(field.key(), field.unit());
    require(field.range().least() <= field.range().most(), "the range of " + name + " is empty");
    require(
        !field.pure() || field.unit().measuresAs(Units.ONE),
        name + " has a dimension, but lets a sheet leave its unit out");
    field
        .fallback()
        .ifPresent(
            fallback ->
                require(
                    fallback.unit().measuresAs(field.unit())
                        && field.range().contains(fallback.in(field.unit())),
                    "the default of " + name + " is outside its range or dimension"));
  }

  private void check(Output result) {
    checkKey(result.key());
    if (result instanceof Output.Numeric number) {
      checkUnit(result.key(), number.unit());
      require(
          number.secondUnit().stream().allMatch(number.unit()::measuresAs),
          "the two units of '" + result.key() + "' measure different things");
    }
  }

  /** A project stores only a unit's spelling, so the spelling must mean the same unit. */
  private void checkUnit(String key, Unit unit) {
    require(
        Unit.parse(unit.id())
            .filter(read -> read.measuresAs(unit) && Limits.near(read.size(), unit.size(), 1e-9))
            .isPresent(),
        "the unit of '" + key + "' is not what a sheet means by '" + unit.id() + "'");
  }

  private void checkKey(String key) {
    require(
        KEY.matcher(key).matches(),
        "the key '" + key + "' is not Latin letters, digits and underscores");
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      fault.accept(otherwise);
    }
  }
}
