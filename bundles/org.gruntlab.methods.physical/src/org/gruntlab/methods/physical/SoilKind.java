package org.gruntlab.methods.physical;

import java.util.Optional;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;

/**
 * The noun of a soil's name.
 *
 * @param soil empty for a coarse-grained soil, which no method of GOST 12248 takes
 */
record SoilKind(Optional<Soil> soil, Word noun) {
  /** The kind that a word of the classes names. */
  static SoilKind of(Word noun) {
    return new SoilKind(SoilFields.SOIL.option(noun.id()).map(ChoiceField.Option::choice), noun);
  }

  boolean is(Soil kind) {
    return soil.equals(Optional.of(kind));
  }

  boolean isClayey() {
    return soil.filter(Soil::isClayey).isPresent();
  }

  /** «Супесь» and «глина» are feminine; the other nouns are masculine. */
  boolean isFeminine() {
    return is(Soil.SANDY_LOAM) || is(Soil.CLAY);
  }
}
