package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** The test's results: means over its specimens, which are never mixed across moisture states. */
final class UniaxialResults {
  private static final Terms TERMS = UniaxialInputs.TERMS;

  static final Output.Numeric STRENGTH = strength("R_c");
  static final Output.Numeric FINE_STRENGTH =
      TERMS.output("R_c_fine", "R_c", MPA, Rounding.decimals(3));
  static final Output.Numeric MODULUS = TERMS.output("E", "E", MPA, Rounding.decimals(1));
  static final Output.Numeric RATIO = TERMS.output("nu", "ν", ONE, Rounding.decimals(2));
  static final Output.Numeric ELASTIC_MODULUS =
      TERMS.output("E_y", "E_y", MPA, Rounding.decimals(1));
  static final Output.Numeric POISSON = TERMS.output("nu_y", "ν_y", ONE, Rounding.decimals(2));
  private static final Output.Verbal CLASS = TERMS.verbal("strength_class");

  static final List<Output> ALL =
      Stream.<List<? extends Output>>of(
              List.of(STRENGTH, FINE_STRENGTH),
              Stream.of(UniaxialInputs.Moisture.values()).map(UniaxialResults::strengthIn).toList(),
              List.of(CLASS, MODULUS, RATIO, ELASTIC_MODULUS, POISSON))
          .<Output>flatMap(List::stream)
          .toList();

  /** GOST 25100: the lower edge of each class of saturated strength, in MPa. */
  private static final NavigableMap<Double, String> CLASSES =
      new TreeMap<>(
          Map.of(
              0.0,
              "very-low",
              1.0,
              "low",
              3.0,
              "reduced",
              5.0,
              "weak",
              15.0,
              "medium",
              50.0,
              "strong",
              120.0,
              "very-strong"));

  /** Specimens that differ by more than this share of their mean are unlikely to be twins. */
  private static final double WIDE_SCATTER = 0.5;

  private UniaxialResults() {}

  static Output.Numeric strengthIn(UniaxialInputs.Moisture moisture) {
    return strength("R_c_" + moisture.id().replace('-', '_'));
  }

  static void giveStrengths(List<Failure> failures, Sheet sheet, OutcomeBuilder out) {
    Map<UniaxialInputs.Moisture, List<Value>> byState =
        failures.stream()
            .collect(
                Collectors.groupingBy(
                    failure -> failure.loading().moisture(),
                    TreeMap::new,
                    Collectors.mapping(Failure::strength, Collectors.toList())));
    boolean rock = UniaxialInputs.ROCK.holdsFor(sheet);
    byState.forEach(
        (moisture, strengths) -> {
          Value mean = mean(STRENGTH, strengths, out);
          if (byState.size() > 1) {
            out.result(strengthIn(moisture), mean);
            out.add(Finding.info("5.2.1.3", TERMS.text("several-states")));
          } else {
            out.result(STRENGTH, mean);
            if (!rock) {
              out.result(FINE_STRENGTH, mean);
            }
          }
          if (rock && moisture == UniaxialInputs.Moisture.SATURATED) {
            giveClass(mean, out);
          }
        });
  }

  static void giveModuli(List<Moduli> all, OutcomeBuilder out) {
    if (all.stream().map(one -> one.loading().moisture()).distinct().count() > 1) {
      throw new Refusal(
          "5.2.1.3", TERMS.text("moduli-in-states"), Address.of(UniaxialInputs.SPECIMENS));
    }
    give(MODULUS, all, one -> Optional.of(one.loaded().modulus()), out);
    give(RATIO, all, one -> one.loaded().ratio(), out);
    give(ELASTIC_MODULUS, all, one -> one.unloaded().map(Moduli.Secant::modulus), out);
    give(POISSON, all, one -> one.unloaded().flatMap(Moduli.Secant::ratio), out);
  }

  private static void give(
      Output.Numeric output,
      List<Moduli> all,
      Function<Moduli, Optional<Value>> value,
      OutcomeBuilder out) {
    List<Value> values = all.stream().map(value).flatMap(Optional::stream).toList();
    if (!values.isEmpty()) {
      out.result(output, mean(output, values, out));
    }
  }

  private static Value mean(Output.Numeric output, List<Value> values, OutcomeBuilder out) {
    if (values.size() == 1) {
      return values.getFirst();
    }
    Unit unit = output.unit();
    DoubleSummaryStatistics all =
        values.stream().mapToDouble(value -> value.in(unit)).summaryStatistics();
    if (all.getMax() - all.getMin() > WIDE_SCATTER * all.getAverage()) {
      out.add(
          Finding.warning(
                  "",
                  TERMS.text(
                      "scatter", output.caption(), unit.of(all.getMin()), unit.of(all.getMax())))
              .at(Address.of(UniaxialInputs.READINGS)));
    }
    return new Formula("5.2.5", Basis.RULING, output.symbol(), TERMS.text("formula.mean"))
        .gives(all.getAverage(), unit, values);
  }

  private static void giveClass(Value strength, OutcomeBuilder out) {
    Map.Entry<Double, String> found =
        CLASSES.floorEntry(STRENGTH.rounding().round(strength.in(MPA)).doubleValue());
    Text words = TERMS.text("class." + found.getValue());
    Text limits = MPA.of(found.getKey()).text().plus(" ≤ ", Text.of("R_c"));
    Text statement =
        Optional.ofNullable(CLASSES.higherKey(found.getKey()))
            .map(next -> limits.plus(" < ", MPA.of(next)))
            .orElse(limits);
    out.result(
        CLASS,
        found.getValue(),
        words,
        List.of(
            new Ground("25100", Basis.RECALLED, words.plus(": ", statement), List.of(strength))));
  }

  private static Output.Numeric strength(String key) {
    return TERMS.output(key, "R_c", MPA, Rounding.decimals(1));
  }
}
