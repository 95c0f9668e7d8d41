package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.bunker.common.Guide;

/** Makes loci of rows. Rows with the same load P and storage time are repeats of one locus. */
record LocusReader(Tester tester, OutcomeBuilder out) {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Formula AT_ONCE =
      new Formula("1.25", Basis.READ, "t", TERMS.text("formula.at-once"));
  private static final int MOST_SPECIMENS_PER_POINT = 3;
  private static final double STORAGE_LOAD_AGREEMENT = 0.05;

  private record Specimen(Row row, Value load, Value storage) {}

  /** The loci that can be built, by load and then by storage time. */
  List<Locus> read(Sheet sheet) {
    List<Specimen> specimens =
        sheet.requireRows(ShearInputs.LOCI).stream().map(this::specimen).toList();
    List<Locus> loci = new ArrayList<>();
    for (List<Specimen> group : Tester.byLoad(specimens, Specimen::load)) {
      SortedMap<Double, List<Specimen>> byStorage =
          group.stream()
              .collect(
                  Collectors.groupingBy(
                      specimen -> specimen.storage().in(HOUR), TreeMap::new, Collectors.toList()));
      Optional<Locus> first = out.attemptTo(() -> instantaneous(byStorage.firstEntry().getValue()));
      first.ifPresent(
          locus -> {
            loci.add(locus);
            byStorage.values().stream()
                .skip(1)
                .forEach(stored -> out.attempt(() -> loci.add(afterStorage(stored, locus))));
          });
    }
    return loci;
  }

  private Specimen specimen(Row row) {
    Value storage = row.find(ShearInputs.STORAGE_TIME).orElseGet(() -> AT_ONCE.gives(0, HOUR));
    return new Specimen(row, tester.get(row, ShearInputs.P), storage);
  }

  private Locus instantaneous(List<Specimen> specimens) {
    Specimen first = specimens.getFirst();
    Text name = TERMS.text("locus.instantaneous", label(first));
    if (first.storage().in(HOUR) > 0) {
      throw new Refusal("1.25", TERMS.text("no-instantaneous", name), first.row().address());
    }
    YieldLine.Failure a = point(specimens, ShearInputs.P, ShearInputs.S, Optional.empty(), name);
    YieldLine line = line(specimens, Optional.empty(), name);
    if (Limits.atMost(a.p(), line.b().p())) {
      throw new Refusal(
          "1.13",
          TERMS.text(
              "not-below",
              name,
              ShearInputs.P1.force(),
              line.b().normal(),
              ShearInputs.P.force(),
              a.normal()),
          ShearInputs.P1.address(line.b().row()));
    }
    return new Locus(name, first.storage(), Consolidation.of(a, line, name), line);
  }

  private Locus afterStorage(List<Specimen> specimens, Locus instantaneous) {
    Specimen first = specimens.getFirst();
    Text name = TERMS.text("locus.time", label(first), first.storage());
    YieldLine before = instantaneous.line();
    YieldLine line = line(specimens, Optional.of(before), name);
    out.check(
        ShearRules.SAME_LOADS,
        Tester.isSame(line.b().normal(), before.b().normal())
            && Tester.isSame(line.c().normal(), before.c().normal()),
        first.row().address(),
        () -> TERMS.text("other-loads", name, before.b().normal(), before.c().normal()));
    Value majorLoad = instantaneous.consolidation().majorLoad();
    for (Specimen specimen : specimens) {
      specimen
          .row()
          .find(ShearInputs.STORAGE_LOAD)
          .ifPresent(
              load ->
                  out.check(
                      ShearRules.STORAGE_LOAD,
                      Limits.near(
                          load.in(Guide.KGF), majorLoad.in(Guide.KGF), STORAGE_LOAD_AGREEMENT),
                      specimen.row().address(ShearInputs.STORAGE_LOAD),
                      () -> TERMS.text("other-storage-load", name, load, majorLoad)));
    }
    if (!line.strength().atLeast(before.strength())) {
      out.add(
          Finding.warning(
                  "1.29", TERMS.text("weaker-in-time", name, line.strength(), before.strength()))
              .at(first.row().address()));
    }
    return new Locus(name, first.storage(), instantaneous.consolidation(), line);
  }

  /** A time locus may leave its loads out: they are those of the line before storage. */
  private YieldLine line(List<Specimen> specimens, Optional<YieldLine> before, Text name) {
    YieldLine.Failure b =
        point(
            specimens, ShearInputs.P1, ShearInputs.S1, before.map(line -> line.b().normal()), name);
    YieldLine.Failure c =
        point(
            specimens, ShearInputs.P2, ShearInputs.S2, before.map(line -> line.c().normal()), name);
    out.rule(ShearRules.REPEATS)
        .atMost(
            TERMS.text("subject.repeats", name),
            ONE.of(Math.max(b.specimens(), c.specimens())),
            ONE.of(MOST_SPECIMENS_PER_POINT),
            b.row().address());
    return YieldLine.through(b, c, name);
  }

  private YieldLine.Failure point(
      List<Specimen> specimens,
      ShearInputs.Load normal,
      ShearInputs.Load shear,
      Optional<Value> usualLoad,
      Text name) {
    List<Row> rows = specimens.stream().map(Specimen::row).toList();
    List<Row> sheared = rows.stream().filter(row -> shear.columns().anyMatch(row::has)).toList();
    if (sheared.isEmpty()) {
      throw rows.getFirst().missing(shear.force());
    }
    List<Value> loads = new ArrayList<>();
    for (Row row : rows) {
      tester.find(row, normal).ifPresent(loads::add);
      if (!loads.isEmpty() && !Tester.isSame(loads.getLast(), loads.getFirst())) {
        throw new Refusal(
            "1.16",
            TERMS.text("repeat-differs", name, normal.force(), loads.getLast(), loads.getFirst()),
            normal.address(row));
      }
    }
    Value load =
        loads.isEmpty()
            ? usualLoad.orElseThrow(() -> sheared.getFirst().missing(normal.force()))
            : Tester.mean(loads);
    return new YieldLine.Failure(
        load,
        Tester.mean(sheared.stream().map(row -> tester.get(row, shear)).toList()),
        sheared.size(),
        sheared.getFirst());
  }

  private static Text label(Specimen specimen) {
    return Rounding.upTo(3).text(specimen.load().in(Guide.KGF));
  }
}
