package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** The class limits of GOST 25100-2020. */
final class Scales {
  private static final String STANDARD = "25100";
  private static final String SANDS = "25100 Б.7";
  private static final String SUBTYPES = "25100 Б.14";
  private static final String CONSISTENCIES = "25100 Б.16";

  static final ClassTable PLASTICITY =
      ClassTable.of("25100 Б.13", PhysicalResults.PLASTICITY_INDEX)
          .below(0.01, Word.SILENT)
          .upTo(0.07, "sandy-loam")
          .upTo(0.17, "loam")
          .otherwise("clay");
  static final ClassTable LOAM_WEIGHT =
      ClassTable.of(SUBTYPES, PhysicalResults.PLASTICITY_INDEX)
          .upTo(0.12, "light")
          .otherwise("heavy");
  static final ClassTable CLAY_WEIGHT =
      ClassTable.of(SUBTYPES, PhysicalResults.PLASTICITY_INDEX)
          .upTo(0.27, "light")
          .otherwise("heavy");
  static final ClassTable SANDINESS = share(SUBTYPES).below(40, "silty").otherwise("sandy");
  static final ClassTable SANDY_LOAM_SANDINESS =
      share(SUBTYPES).below(50, "silty").otherwise("sandy");
  static final ClassTable CONSISTENCY =
      ClassTable.of(CONSISTENCIES, PhysicalResults.LIQUIDITY_INDEX)
          .below(0, "hard")
          .upTo(0.25, "semi-hard")
          .upTo(0.5, "stiff-plastic")
          .upTo(0.75, "soft-plastic")
          .upTo(1, "fluid-plastic")
          .otherwise("fluid");
  static final ClassTable SANDY_LOAM_CONSISTENCY =
      ClassTable.of(CONSISTENCIES, PhysicalResults.LIQUIDITY_INDEX)
          .below(0, "hard")
          .upTo(1, "plastic")
          .otherwise("fluid");

  /** By the share coarser than 2 mm. */
  static final ClassTable COARSE_SOIL = over(50, "coarse-soil");

  /** By the share coarser than 0.05 mm. */
  static final ClassTable MOSTLY_SAND =
      share(STANDARD).resting(Basis.RULING).upTo(50, Word.SILENT).otherwise("sand");

  static final List<Step> COARSE_GRADES =
      List.of(
          new Step(200, over(50, "boulder")),
          new Step(10, over(50, "pebble")),
          new Step(2, over(50, "gravel")));
  static final List<Step> SAND_GRADES =
      List.of(
          new Step(2, over(25, "gravelly")),
          new Step(0.5, over(50, "coarse")),
          new Step(0.25, over(50, "medium")),
          new Step(0.1, share(SANDS).below(75, "silty").otherwise("fine")));
  static final ClassTable UNIFORMITY =
      ClassTable.of(STANDARD, PhysicalResults.UNIFORMITY)
          .upTo(3, "uniform")
          .otherwise("non-uniform");
  static final ClassTable SATURATION =
      ClassTable.of("25100 Б.9", PhysicalResults.SATURATION)
          .upTo(0, Word.SILENT)
          .upTo(0.5, "low-saturation")
          .upTo(0.8, "medium-saturation")
          .otherwise("saturated");

  static final ClassTable COLLAPSE =
      given(ONE)
          .below(0.01, "non-collapsible")
          .resting(Basis.RECALLED)
          .upTo(0.03, "slightly-collapsible")
          .upTo(0.07, "moderately-collapsible")
          .upTo(0.12, "highly-collapsible")
          .otherwise("extremely-collapsible");
  static final ClassTable SWELLING =
      given(ONE)
          .below(0.04, "non-swelling")
          .upTo(0.08, "slightly-swelling")
          .upTo(0.12, "moderately-swelling")
          .otherwise("highly-swelling");
  static final ClassTable ROCK =
      given(MPA).resting(Basis.RECALLED).below(5, "semi-rock").otherwise("rock");
  static final ClassTable STRENGTH =
      given(MPA)
          .resting(Basis.RECALLED)
          .below(1, "very-low-strength")
          .below(3, "low-strength")
          .below(5, "reduced-strength")
          .below(15, "weak")
          .below(50, "medium-strength")
          .below(120, "strong")
          .otherwise("very-strong");
  static final ClassTable ICE =
      given(ONE)
          .resting(Basis.RECALLED)
          .upTo(0.03, "ice-free")
          .upTo(0.2, "slightly-icy")
          .upTo(0.4, "icy")
          .otherwise("highly-icy");

  /**
   * One line of a table that is read from the top: the classes by the share coarser than a size.
   */
  record Step(double millimetres, ClassTable classes) {}

  private Scales() {}

  /** The word of the first line that gives one; nothing if the grading leaves a line open. */
  static Optional<Word> firstMatch(List<Step> steps, Grading grading) {
    Optional<Word> word = Optional.empty();
    for (Step step : steps) {
      Optional<Word> earlier = word;
      word =
          step.classes()
              .classify(grading.coarser(step.millimetres()))
              .map(found -> earlier.map(found::after).orElse(found));
      if (word.filter(Word::isSilent).isEmpty()) {
        return word;
      }
    }
    return Optional.empty();
  }

  static ClassTable sandDensity(SandGrade grade) {
    return switch (grade) {
      case GRAVELLY, COARSE, MEDIUM -> sandDensity(0.55, 0.70);
      case FINE -> sandDensity(0.60, 0.75);
      case SILTY -> sandDensity(0.60, 0.80);
    };
  }

  /** The limits of the 2011 edition. */
  static ClassTable salinity(PhysicalInputs.Salts salts) {
    return switch (salts) {
      case CHLORIDE -> salinity(2, 5, 10);
      case SULFATE -> salinity(1, 3, 8);
    };
  }

  /** By temperature: hard-frozen up to this one, in °C. */
  static ClassTable hardFrozen(double celsius) {
    return given(CELSIUS)
        .resting(Basis.RECALLED)
        .upTo(celsius, "hard-frozen")
        .otherwise(Word.SILENT);
  }

  private static ClassTable sandDensity(double dense, double loose) {
    return ClassTable.of("25100 Б.10", PhysicalResults.VOID_RATIO)
        .upTo(dense, "dense")
        .upTo(loose, "medium-dense")
        .otherwise("loose");
  }

  private static ClassTable salinity(double moderate, double high, double excessive) {
    return ClassTable.of("25100-2011", PERCENT, Rounding.asGiven())
        .resting(Basis.RECALLED)
        .below(0.5, "non-saline")
        .below(moderate, "slightly-saline")
        .below(high, "moderately-saline")
        .below(excessive, "highly-saline")
        .otherwise("excessively-saline");
  }

  private static ClassTable over(double percent, String word) {
    return share(SANDS).upTo(percent, Word.SILENT).otherwise(word);
  }

  private static ClassTable share(String clause) {
    return ClassTable.of(clause, PERCENT, Rounding.decimals(1));
  }

  private static ClassTable given(Unit unit) {
    return ClassTable.of(STANDARD, unit, Rounding.asGiven());
  }
}
