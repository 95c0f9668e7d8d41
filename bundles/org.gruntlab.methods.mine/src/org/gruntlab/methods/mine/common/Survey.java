package org.gruntlab.methods.mine.common;

import java.util.List;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** Loads measured in the Kuzbass. They stand in for the empirical formula (39), which is lost. */
public final class Survey {
  private static final Terms TERMS = Source.TERMS;

  private static final Output.Verbal GROUND = TERMS.verbal("survey_ground");
  private static final Output.Verbal DEPTH = TERMS.verbal("survey_depth");
  private static final Output.Numeric LEAST =
      TERMS.output("survey_least", "", Measures.TF_PER_M2, Rounding.decimals(0));
  private static final Output.Numeric MOST =
      TERMS.output("survey_most", "", Measures.TF_PER_M2, Rounding.decimals(0));

  private record Observed(String ground, String metres, double least, double most) {}

  private static final List<Observed> OBSERVED =
      List.of(
          new Observed("moderate", "100–300", 3, 5),
          new Observed("heavy", "100", 4, 5),
          new Observed("heavy", "200", 5, 7),
          new Observed("heavy", "300", 8, 12),
          new Observed("fault", "200–400", 20, 30),
          new Observed("clayey", "100–200", 30, 40));

  private Survey() {}

  public static DerivedTable table() {
    DerivedTable.Builder table = TERMS.derived("survey", GROUND, DEPTH, LEAST, MOST);
    for (Observed row : OBSERVED) {
      table
          .line()
          .set(GROUND, TERMS.text("survey." + row.ground()))
          .set(DEPTH, Text.of(row.metres()))
          .set(LEAST, Measures.TF_PER_M2.of(row.least()))
          .set(MOST, Measures.TF_PER_M2.of(row.most()));
    }
    return table.build();
  }
}
