package org.gruntlab.methods.mine.common;

import static org.gruntlab.method.unit.Units.KPA;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;

/** The classes of a support's operating conditions, with their usual loads in tf/m² (table 4). */
public enum SupportClass implements Choice, Printable {
  I(0, 1),
  II(1, 10),
  III(10, 25),
  IV(10, 30),
  V(15, 40),
  VI(20, 60);

  private static final Terms TERMS = Source.TERMS;

  public static final Rule USUAL_LOAD = TERMS.rule(Source.TABLE_4);
  public static final Output.Numeric LEAST_LOAD = Measures.load(TERMS, "load_usual_min", "P_min");
  public static final Output.Numeric MOST_LOAD = Measures.load(TERMS, "load_usual_max", "P_max");

  private final double least;
  private final double most;

  SupportClass(double least, double most) {
    this.least = least;
    this.most = most;
  }

  @Override
  public Text text() {
    return Text.of(name());
  }

  /** Gives the usual range of the load as two results. */
  public void reportRange(OutcomeBuilder out) {
    out.result(LEAST_LOAD, bound("P_min", least));
    out.result(MOST_LOAD, bound("P_max", most));
  }

  /** Warns of a load outside the usual range. */
  public void check(Value load, Address place, OutcomeBuilder out) {
    Quantity low = Measures.TF_PER_M2.of(least);
    Quantity high = Measures.TF_PER_M2.of(most);
    out.check(
        USUAL_LOAD,
        load.within(low, high),
        place,
        () ->
            TERMS.text(
                "unusual-load",
                Measures.brief(load, KPA),
                Measures.brief(load, Measures.TF_PER_M2),
                this,
                low,
                high));
  }

  private Value bound(String symbol, double tonnes) {
    return new Formula(Source.TABLE_4, Basis.READ, symbol, TERMS.text("formula.usual", this))
        .gives(tonnes, Measures.TF_PER_M2);
  }
}
