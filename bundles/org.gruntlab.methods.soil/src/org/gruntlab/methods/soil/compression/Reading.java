package org.gruntlab.methods.soil.compression;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Quantity;

/**
 * One reading of a specimen. Compression is positive, and counts from the start of the test.
 *
 * @param time since its step began
 * @param elapsed since the test began
 * @param gauges the readings as they were taken; none if the row gives a finished value
 * @param gross the deformation of specimen and apparatus together
 * @param net the specimen's own; absent only if strains or void ratios came without a height
 */
public record Reading(
    Row row,
    Optional<Value> time,
    Optional<Quantity> elapsed,
    List<Value> gauges,
    Optional<Value> gross,
    Optional<Value> correction,
    Optional<Value> net,
    Value strain) {

  /**
   * The net deformation.
   *
   * @throws Refusal if the specimen's height is needed and unknown
   */
  public Value settlement() {
    return net.orElseThrow(
        () ->
            new Refusal(
                "", CompressionFields.TERMS.text("no-height"), Address.of(SpecimenFields.HEIGHT)));
  }

  Reading withStrain(Value other) {
    return new Reading(row, time, elapsed, gauges, gross, correction, net, other);
  }
}
