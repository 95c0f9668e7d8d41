package org.gruntlab.io.sheet;

import static org.gruntlab.method.unit.Units.METRE;

import java.nio.file.Path;
import java.util.Optional;
import org.gruntlab.core.FileException;
import org.gruntlab.core.evaluate.CalibrationMethod;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Lines;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Entry;
import org.gruntlab.model.Inputs;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.ModelFactory;
import org.gruntlab.model.Sample;
import org.gruntlab.model.data.Datum;

/**
 * Takes a sheet's borehole, sample, depth, element and number out of its fields, and files it by
 * them.
 */
final class SheetIdentity {
  private SheetIdentity() {}

  static void place(LabTest test, Declaration declaration, Import into, Lines lines)
      throws FileException {
    Inputs identity = ModelFactory.eINSTANCE.createRevision();
    Identity.FIELDS.stream()
        .filter(field -> declaration.field(field.key()).isEmpty())
        .forEach(field -> Stored.entry(test, field.key()).ifPresent(identity.getEntries()::add));
    String number = Stored.words(identity, Identity.TEST);
    if (!number.isEmpty()) {
      test.setNumber(number);
    }
    if (test.getMethod().equals(CalibrationMethod.ID)
        || identity.getEntries().stream()
            .allMatch(entry -> entry.getKey().equals(Identity.TEST.key()))) {
      into.content().getCalculations().add(test);
      return;
    }
    Sample sample = Models.sample(Stored.words(identity, Identity.SAMPLE));
    sample.setDepthMetres(depth(identity, into.file().path(), lines).orElse(null));
    String element = Stored.words(identity, Identity.ELEMENT);
    if (!element.isEmpty()) {
      sample.setElement(Models.elementIn(into.content(), element));
    }
    sample.getTests().add(test);
    Borehole borehole = Models.borehole(Stored.words(identity, Identity.BOREHOLE));
    borehole.getSamples().add(sample);
    into.content().getBoreholes().add(borehole);
  }

  private static Optional<Double> depth(Inputs identity, Path file, Lines lines)
      throws FileException {
    Optional<Entry> entry =
        Stored.entry(identity, Identity.DEPTH.key())
            .filter(given -> !(given.getValue() instanceof Datum.None));
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    if (entry.get().getValue() instanceof Datum.Numeric(double number) && number >= 0) {
      return Optional.of(
          Rounding.asGiven()
              .round(Unit.of(entry.get().getUnit()).convert(number, METRE))
              .doubleValue());
    }
    throw new FileException(
        file,
        lines.of(Optional.of(Address.of(Identity.DEPTH))),
        SheetImporter.CAPTIONS.text("bad-depth", Stored.text(entry.get().getValue())));
  }
}
