package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.Runs;
import org.gruntlab.methods.soil.compression.LoadStep;

/** The ends of the steps in the order of the test, told apart into branches and loops. */
public final class LoadPath {
  private static final Terms TERMS = OedometerInputs.TERMS;
  private static final Formula UNLOADED =
      new Formula("5.4.6.1", Basis.RULING, "p", TERMS.text("formula.start"));
  private static final Formula UNSTRAINED =
      new Formula("5.4.6.1", Basis.RULING, "ε", TERMS.text("formula.start"));

  /** A rig comes back to a pressure within this share of it. */
  static final double REPEATABILITY = 0.02;

  private final List<Increment> increments = new ArrayList<>();
  private final CurvePoint start;

  /** A step that starts below the greatest pressure so far is reloading, wherever it ends. */
  enum Branch implements Choice, Printable {
    LOADING,
    UNLOADING,
    RELOADING;

    @Override
    public Text text() {
      return TERMS.text("branch." + id());
    }
  }

  /**
   * One step with the state that it started from.
   *
   * @param formerPeak the greatest pressure before it, in MPa
   */
  record Increment(CurvePoint from, CurvePoint to, Branch branch, double formerPeak) {
    LoadStep step() {
      return to.step().orElseThrow();
    }

    /** Whether it is a further step under the same pressure. */
    boolean isHold() {
      return to.pressure().within(from.pressure(), from.pressure());
    }

    boolean passesPeak() {
      return !Limits.atMost(
          to.megapascals(), formerPeak * (branch == Branch.RELOADING ? 1 + REPEATABILITY : 1));
    }

    Secant secant() {
      return new Secant(from, to);
    }
  }

  /** Neighbouring increments of one branch. */
  record Run(List<Increment> increments) {
    Branch branch() {
      return increments.getFirst().branch();
    }

    /** Without the steps that go past the greatest pressure before them. */
    Optional<Run> withinPeak() {
      return Optional.of(
              increments.stream().takeWhile(increment -> !increment.passesPeak()).toList())
          .filter(within -> !within.isEmpty())
          .map(Run::new);
    }

    /** In the order of the test, from the point at which the run began. */
    List<CurvePoint> points() {
      return Stream.concat(
              Stream.of(increments.getFirst().from()), increments.stream().map(Increment::to))
          .toList();
    }

    /** The points by rising pressure; of several under one pressure, the latest. */
    Curve curve() {
      List<CurvePoint> distinct =
          Runs.ofEqual(points(), CurvePoint::megapascals).stream().map(List::getLast).toList();
      return new Curve(branch() == Branch.UNLOADING ? distinct.reversed() : distinct);
    }
  }

  /** Takes a specimen's steps, the unloaded start included if there is one. */
  public LoadPath(List<LoadStep> steps) {
    List<LoadStep> initial = steps.stream().takeWhile(step -> step.number() == 0).toList();
    start =
        initial.isEmpty()
            ? new CurvePoint(UNLOADED.gives(0, MPA), UNSTRAINED.gives(0, ONE), Optional.empty())
            : CurvePoint.of(initial.getLast());
    CurvePoint from = start;
    Branch branch = Branch.LOADING;
    double peak = start.megapascals();
    for (LoadStep step : steps.subList(initial.size(), steps.size())) {
      CurvePoint to = CurvePoint.of(step);
      if (!to.pressure().atLeast(from.pressure())) {
        branch = Branch.UNLOADING;
      } else if (!to.pressure().atMost(from.pressure())) {
        branch =
            Limits.atLeast(from.megapascals(), peak * (1 - REPEATABILITY))
                ? Branch.LOADING
                : Branch.RELOADING;
      }
      increments.add(new Increment(from, to, branch, peak));
      peak = Math.max(peak, to.megapascals());
      from = to;
    }
  }

  /** The start and each pressure that was reached for the first time. */
  public Curve firstLoading() {
    List<CurvePoint> points = new ArrayList<>(List.of(start));
    for (Increment increment : increments) {
      if (increment.passesPeak()) {
        points.add(increment.to());
      } else if (increment.isHold() && increment.from() == points.getLast()) {
        points.set(points.size() - 1, increment.to());
      }
    }
    return new Curve(points);
  }

  CurvePoint start() {
    return start;
  }

  List<Increment> increments() {
    return increments;
  }

  List<Run> runs() {
    return Runs.ofEqual(increments, increment -> increment.branch().ordinal()).stream()
        .map(Run::new)
        .toList();
  }

  List<Run> runs(Branch branch) {
    return runs().stream().filter(run -> run.branch() == branch).toList();
  }
}
