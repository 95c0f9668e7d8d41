package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.CRITERION;
import static org.gruntlab.methods.statistics.StatisticsInputs.ENOUGH;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/** A series less its outliers: the farthest goes, the rest are measured again, and so on. */
final class Screening {
  static final int LEAST_COUNT = 6;

  static final Output.Verbal NAME = TERMS.verbal("label");
  static final Output.Numeric PLACE = TERMS.output("depth", "z", METRE, Rounding.decimals(2));
  static final Output.Verbal STANDING = TERMS.verbal("standing");

  static final Text COUNTED = TERMS.text("standing.kept");

  private static final Formula KEPT = new Formula("", Basis.READ, "n", TERMS.text("kept"));
  private static final Formula OUTLIERS =
      new Formula("", Basis.RECALLED, "n_out", TERMS.text("outliers"));

  private final List<Determination> all;
  private final List<Determination> kept;
  private final Set<Determination> rejected = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Value> limits = new ArrayList<>();

  /** For the members now kept: how many deviations each lies from what they give together. */
  interface Distance extends Function<List<Determination>, ToDoubleFunction<Determination>> {}

  /** Screens the series, and gives the counts and their findings. */
  Screening(List<Determination> all, Distance distance, Sheet sheet, OutcomeBuilder out) {
    this.all = all;
    kept =
        new ArrayList<>(
            all.stream()
                .filter(member -> !member.excluded() && !member.values().isEmpty())
                .toList());
    Address place = new Address(all.getFirst().row().address().table(), -1, "");
    if (kept.isEmpty()) {
      throw new Refusal("", TERMS.text("nothing-left"), place);
    }
    all.stream()
        .filter(Determination::excluded)
        .forEach(
            member ->
                out.add(
                    Finding.info("", TERMS.text("was-excluded", member.label()))
                        .at(member.row().address())));
    while (isEnough() && rejectFarthest(distance.apply(kept), sheet.get(CRITERION), out)) {
      kept.removeIf(rejected::contains);
    }
    out.result(Variable.COUNT, KEPT.gives(kept.size(), ONE));
    if (!limits.isEmpty()) {
      out.result(Variable.REJECTED, OUTLIERS.gives(rejected.size(), ONE, limits));
    }
    out.check(ENOUGH, isEnough(), place, () -> TERMS.text("too-few", Text.of(kept.size())));
  }

  /** The distance of one number of a member from the mean of the kept ones. */
  static Distance fromMean(ToDoubleFunction<Determination> number, Criterion criterion) {
    return members -> {
      Moments moments =
          Moments.of(
              members.stream()
                  .map(member -> KEPT.gives(number.applyAsDouble(member), ONE))
                  .toList(),
              ONE);
      double deviation = criterion.deviation(moments.deviation(), members.size());
      return member ->
          deviation == 0 ? 0 : Math.abs(number.applyAsDouble(member) - moments.mean()) / deviation;
    };
  }

  List<Determination> kept() {
    return kept;
  }

  List<Determination> setAside() {
    return all.stream()
        .filter(
            member ->
                !member.values().isEmpty() && (member.excluded() || rejected.contains(member)))
        .toList();
  }

  boolean isEnough() {
    return kept.size() >= LEAST_COUNT;
  }

  /** Every member, whether kept or not, with its values in these columns. */
  DerivedTable table(Output.Numeric... columns) {
    DerivedTable.Builder table =
        TERMS.derived(
            "series",
            Stream.of(List.of(NAME, PLACE), List.of(columns), List.of(STANDING))
                .flatMap(List::stream)
                .toArray(Output[]::new));
    for (Determination member : all) {
      DerivedTable.Line line =
          table
              .line(member.row())
              .set(NAME, member.label())
              .set(PLACE, member.depth())
              .set(STANDING, standing(member));
      IntStream.range(0, member.values().size())
          .forEach(index -> line.set(columns[index], member.value(index)));
    }
    return table.build();
  }

  private Text standing(Determination member) {
    if (member.excluded() || member.values().isEmpty()) {
      return TERMS.text(member.excluded() ? "standing.excluded" : "standing.unusable");
    }
    return rejected.contains(member) ? TERMS.text("standing.rejected") : COUNTED;
  }

  private boolean rejectFarthest(
      ToDoubleFunction<Determination> distance, Criterion criterion, OutcomeBuilder out) {
    Determination farthest = Collections.max(kept, Comparator.comparingDouble(distance));
    Value limit = criterion.limit(kept.size());
    limits.add(limit);
    Quantity found = ONE.of(distance.applyAsDouble(farthest));
    if (found.atMost(limit)) {
      return false;
    }
    rejected.add(farthest);
    out.add(
        Finding.info(
                "",
                TERMS.text(
                    "was-rejected",
                    farthest.label(),
                    Text.join("; ", farthest.values()),
                    found.text(Rounding.decimals(3)),
                    limit.quantity().text(Rounding.decimals(2)),
                    Text.of(kept.size())))
            .at(farthest.row().address()));
    return true;
  }
}
