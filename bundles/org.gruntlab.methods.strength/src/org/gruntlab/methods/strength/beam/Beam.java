package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.strength.common.Handbook;
import org.gruntlab.methods.strength.common.UnusedInputs;

/** Reactions, inner forces and displacements of a straight beam in plane bending (chapter 4). */
public final class Beam implements Method {
  private static final Terms TERMS = BeamInputs.TERMS;
  private static final Formula STIFFNESS = new Formula("4.1", Basis.READ, "EJ", "E·J");
  private static final Formula REDUNDANCY =
      new Formula("4.2", Basis.RESTORED, "n", TERMS.text("formula.redundancy"));
  private static final Unit M4 = Unit.of("m4");

  private static final Declaration DECLARATION =
      TERMS
          .method("beam", 1, Handbook.chapter(4))
          .section(
              "beam",
              BeamInputs.LENGTH,
              BeamInputs.STIFFNESS,
              BeamInputs.MODULUS,
              BeamInputs.INERTIA,
              BeamInputs.SECTION_MODULUS)
          .section(
              "checks", BeamInputs.ALLOWED_STRESS, BeamInputs.ALLOWED_DEFLECTION, BeamInputs.AT)
          .tables(
              BeamInputs.SUPPORTS,
              BeamInputs.FORCES,
              BeamInputs.COUPLES,
              BeamInputs.DISTRIBUTED,
              BeamInputs.HINGES)
          .results(BeamResults.ALL.toArray(Output[]::new))
          .rules(List.of(BeamInputs.STRENGTH, BeamInputs.RIGIDITY, BeamInputs.MOHR))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    SchemeReader reader = new SchemeReader(sheet, out);
    Scheme scheme = reader.read();
    SchemeDrawing.of(scheme).ifPresent(out::add);
    Release release = Release.of(scheme);
    out.result(BeamResults.REDUNDANCY, REDUNDANCY.gives(release.redundancy(), ONE));
    Optional<Value> stiffness = out.attemptTo(() -> stiffness(sheet, out));
    if (stiffness.isEmpty()
        && release.redundancy() > 0
        && scheme.supports().stream().anyMatch(Support::yields)) {
      throw new Refusal(
          "4.2", TERMS.text("yielding-needs-stiffness"), Address.of(BeamInputs.STIFFNESS));
    }
    Solution solution = new Solution(scheme, stiffness);
    out.add(BeamResults.reactions(solution));
    Checks checks = new Checks(sheet, out);
    Value moment = InnerForces.give(solution, out);
    out.attempt(() -> checks.strength(moment));

    List<Diagram> diagrams =
        new ArrayList<>(
            List.of(
                Diagram.ofForce(solution, Effect.SHEAR, BeamResults.SHEAR),
                Diagram.ofForce(solution, Effect.MOMENT, BeamResults.MOMENT)));
    diagrams.forEach(diagram -> out.add(diagram.plot().build()));
    Optional<Displacements> bent = stiffness.map(value -> new Displacements(solution, value, out));
    bent.ifPresent(displacements -> diagrams.addAll(displacements.diagrams()));
    Optional<Value> chosen =
        sheet.has(BeamInputs.AT)
            ? out.attemptTo(() -> chosenSection(reader, sheet, out))
            : Optional.empty();
    out.add(BeamResults.stations(stations(solution, chosen), diagrams));
    bent.ifPresent(
        displacements -> {
          out.attempt(() -> checks.rigidity(displacements.giveExtremes()));
          boolean refused = sheet.has(BeamInputs.AT) && chosen.isEmpty();
          displacements.plot(
              refused ? Optional.empty() : Optional.of(displacements.check(release, chosen)));
        });
    checks.conclude();
  }

  private static Value stiffness(Sheet sheet, OutcomeBuilder out) {
    List<NumberField> factors = List.of(BeamInputs.MODULUS, BeamInputs.INERTIA);
    if (sheet.has(BeamInputs.STIFFNESS)) {
      UnusedInputs.report(sheet, factors, List.of(), out);
      return sheet.get(BeamInputs.STIFFNESS).as("EJ", BeamInputs.KN_M2);
    }
    if (factors.stream().noneMatch(sheet::has)) {
      throw new Refusal("4.1", TERMS.text("no-stiffness"), Address.of(BeamInputs.STIFFNESS));
    }
    Value modulus = sheet.get(BeamInputs.MODULUS);
    Value inertia = sheet.get(BeamInputs.INERTIA);
    return STIFFNESS.gives(modulus.in(KPA) * inertia.in(M4), BeamInputs.KN_M2, modulus, inertia);
  }

  private static Value chosenSection(SchemeReader reader, Sheet sheet, OutcomeBuilder out) {
    Value place = reader.place(sheet, BeamInputs.AT, BeamInputs.AT.symbol());
    out.add(
        Finding.info("4.3.1", TERMS.text("chosen-section", place)).at(Address.of(BeamInputs.AT)));
    return place;
  }

  /** The beam's own stations, and section K among them. */
  private static List<Station> stations(Solution solution, Optional<Value> chosen) {
    return Stream.concat(
            solution.stations().stream(),
            chosen.stream().map(place -> solution.scheme().station(place.in(METRE))))
        .sorted(Comparator.comparingDouble(Station::x).thenComparing(Station::past))
        .toList();
  }
}
