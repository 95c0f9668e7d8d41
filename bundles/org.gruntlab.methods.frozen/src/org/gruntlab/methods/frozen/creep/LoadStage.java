package org.gruntlab.methods.frozen.creep;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import java.util.function.Function;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;

/**
 * One stage of a test under stepped load.
 *
 * @param loadRow the first of its rows that gives a load
 * @param startHours of the test, when its load went on
 * @param before the last reading of the previous stage
 * @param found its class by its readings
 * @param ruling its row in the operator's table of stages
 */
public record LoadStage(
    String label,
    Optional<Row> loadRow,
    double startHours,
    Optional<Moment> before,
    Course course,
    Creep found,
    Optional<Row> ruling)
    implements Printable {

  /** Its class: the operator's, or else the one found. */
  public Creep kind() {
    return ruled().orElse(found);
  }

  public Optional<Creep> ruled() {
    return ruling.flatMap(row -> row.find(CreepFields.CREEP));
  }

  /** The class as a table prints it, marked if it is the operator's. */
  public Text kindInWords() {
    return ruled().isPresent() ? CreepFields.TERMS.text("by-operator", kind()) : kind().text();
  }

  /** The deformation when its load went on. */
  public double startMillimetres() {
    return before.map(Moment::millimetres).orElse(0.0);
  }

  /**
   * Whether there is more than a finished value, so that the rules on its course can be checked.
   */
  public boolean isCurve() {
    return course.moments().size() > 1;
  }

  /**
   * A stage that holds two loads is two stages run together, or has a typo.
   *
   * @throws Refusal if a row's load differs from the first that the stage gives
   */
  public void requireHeld(Function<Row, Optional<Value>> stress) {
    Optional<Value> held = Optional.empty();
    for (Moment moment : course.moments()) {
      Optional<Value> own = stress.apply(moment.row());
      held = held.or(() -> own);
      if (own.isPresent()
          && !Limits.near(own.get().in(MPA), held.get().in(MPA), StageReader.WOBBLE)) {
        throw new Refusal(
            "",
            CreepFields.TERMS.text("load-varies", this, held.get(), own.get()),
            moment.row().address());
      }
    }
  }

  /** The row of its last reading. */
  public Address place() {
    return course.last().row().address();
  }

  @Override
  public Text text() {
    return CreepFields.TERMS.text("stage.named", Text.of(label));
  }
}
