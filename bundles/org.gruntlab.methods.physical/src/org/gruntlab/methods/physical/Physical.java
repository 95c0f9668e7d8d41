package org.gruntlab.methods.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.specimen.Soil;

/** A sample's physical properties, grading and name. Its other tests link to these results. */
public final class Physical implements Method {
  private static final Terms TERMS = PhysicalInputs.TERMS;
  private static final Standard STANDARD = new Standard(TERMS.text("standards"), "5180-2015", "");
  private static final Declaration DECLARATION =
      TERMS
          .method("physical", 1, STANDARD)
          .section(PhysicalInputs.VALUES)
          .section(PhysicalInputs.SIEVING)
          .section(PhysicalInputs.VARIETIES)
          .tables(PhysicalInputs.GRADING)
          .tables(Stream.of(Property.values()).map(Property::table).toArray(Table[]::new))
          .results(PhysicalResults.ALL.toArray(Output[]::new))
          .rules(ParallelChecks.RULES)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    List<Measurement> measurements = new ArrayList<>();
    for (Property property : Property.values()) {
      out.attempt(() -> Measurement.read(property, sheet, out).ifPresent(measurements::add));
    }
    Indices indices = Indices.of(measurements, sheet, out);
    Optional<Grading> grading =
        out.attemptTo(() -> GradingReader.read(sheet, out)).flatMap(read -> read);
    Optional<SoilKind> kind =
        out.attemptTo(() -> new KindFinder(sheet, indices, grading, out).find())
            .flatMap(found -> found);
    kind.ifPresent(
        found -> out.attempt(() -> new Namer(sheet, found, indices, grading, out).name()));
    Optional<Soil> soil = kind.flatMap(SoilKind::soil);
    out.attempt(() -> ParallelChecks.check(measurements, soil, out));
    out.attempt(() -> out.add(ParallelChecks.table(measurements, soil)));
    grading.ifPresent(curve -> out.attempt(() -> GradingReport.give(curve, out)));
    if (out.build().results().isEmpty()) {
      throw new Refusal("", TERMS.text("no-data"), Address.of(PhysicalInputs.WATER_CONTENT));
    }
  }
}
