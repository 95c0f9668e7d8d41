package org.gruntlab.methods.soil.uniaxial;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.common.Specimen;

/**
 * One specimen's readings, in the order in which they were taken.
 *
 * @param curve those that have an axial strain
 * @param rising the curve up to the first unloading, or up to the greatest load
 * @param falling the first unloading, from its top; empty if there is none
 */
record Loading(
    Specimen specimen,
    List<Reading> readings,
    Reading greatest,
    List<Reading> curve,
    List<Reading> rising,
    List<Reading> falling) {

  /** A load that falls by less than this share is noise, and no unloading. */
  private static final double NOISE = 0.1;

  static Loading of(Specimen specimen, List<Reading> readings) {
    Reading greatest =
        readings.stream().max(Comparator.comparingDouble(Reading::megapascals)).orElseThrow();
    List<Reading> curve = readings.stream().filter(reading -> reading.axial().isPresent()).toList();
    int top = 0;
    for (int i = 0; i < curve.size(); i++) {
      if (curve.get(i).megapascals() >= curve.get(top).megapascals()) {
        top = i;
      } else if (recovers(curve.get(top), curve.get(i))
          && curve.get(top).megapascals() > NOISE * greatest.megapascals()) {
        Loading cycle =
            new Loading(
                specimen,
                readings,
                greatest,
                curve,
                curve.subList(0, top + 1),
                descent(curve.subList(top, curve.size())));
        // What springs back after failure is no unloading branch.
        if (!cycle.isForStrength() || !curve.get(top).stress().atLeast(greatest.stress())) {
          return cycle;
        }
        break;
      }
    }
    return new Loading(
        specimen,
        readings,
        greatest,
        curve,
        curve.subList(0, Math.min(top + 1, curve.size())),
        List.of());
  }

  /** An unloaded specimen springs back; a failing one goes on shortening as the load falls. */
  private static boolean recovers(Reading top, Reading later) {
    return later.megapascals() < (1 - NOISE) * top.megapascals()
        && later.shortening() < top.shortening();
  }

  private static List<Reading> descent(List<Reading> fromTop) {
    double noise = NOISE / 2 * fromTop.getFirst().megapascals();
    int bottom = 0;
    for (int i = 1;
        i < fromTop.size()
            && fromTop.get(i).megapascals() <= fromTop.get(bottom).megapascals() + noise;
        i++) {
      if (fromTop.get(i).megapascals() <= fromTop.get(bottom).megapascals()) {
        bottom = i;
      }
    }
    return fromTop.subList(0, bottom + 1);
  }

  Sheet sheet() {
    return specimen.sheet();
  }

  <E extends Choice> Optional<E> find(ChoiceField<E> field) {
    return specimen.holding(field).find(field);
  }

  UniaxialInputs.Moisture moisture() {
    return find(UniaxialInputs.MOISTURE).orElseThrow();
  }

  boolean isRock() {
    return UniaxialInputs.ROCK.holdsFor(sheet());
  }

  /** With no scheme given, a specimen that sprang back from its greatest load has not failed. */
  boolean isForStrength() {
    return find(UniaxialInputs.SCHEME)
        .map(scheme -> scheme == UniaxialInputs.Scheme.STRENGTH)
        .orElseGet(
            () ->
                specimen.holding(UniaxialInputs.FAILED).is(UniaxialInputs.FAILED, YesNo.YES)
                    || !springsBack());
  }

  private boolean springsBack() {
    return greatest
            .strain(Direction.AXIAL)
            .filter(strain -> !strain.atLeast(sheet().get(UniaxialInputs.STRAIN_LIMIT)))
            .isPresent()
        && curve.stream()
            .dropWhile(reading -> reading != greatest)
            .anyMatch(later -> recovers(greatest, later));
  }

  /** The readings up to and with this one. */
  List<Reading> upTo(Reading last) {
    return readings.subList(
        0, (int) readings.stream().takeWhile(reading -> reading != last).count() + 1);
  }

  Text about(String message, Printable... arguments) {
    return specimen.about(UniaxialInputs.TERMS.text(message, arguments));
  }
}
