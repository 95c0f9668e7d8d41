package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** What the constructions give: results of a one-step test, or columns for a test of several. */
public final class ConsolidationResults {
  private static final Terms TERMS = ConsolidationFields.TERMS;
  private static final Rounding THREE = Rounding.significant(3);
  private static final Unit PER_MINUTE = Unit.of("cm2/min");
  private static final Unit PER_YEAR = Unit.of("cm2/year");

  public static final Output.Numeric CV_ROOT =
      TERMS.output("cv_root_time", "c_v", PER_MINUTE, THREE);
  public static final Output.Numeric CV_LOG = TERMS.output("cv_log_time", "c_v", PER_MINUTE, THREE);
  public static final Output.Numeric SECONDARY = TERMS.output("c_alpha", "c_α", ONE, THREE);
  public static final Output.Numeric T90 = TERMS.output("t90", "t_90", MINUTE, THREE);
  public static final Output.Numeric T50 = TERMS.output("t50", "t_50", MINUTE, THREE);
  public static final Output.Numeric T100_ROOT =
      TERMS.output("t100_root_time", "t_100", MINUTE, THREE);
  public static final Output.Numeric T100_LOG =
      TERMS.output("t100_log_time", "t_100", MINUTE, THREE);

  static final Output.Numeric CV_ROOT_YEARLY =
      TERMS.output("cv_root_time_yearly", "c_v", PER_YEAR, THREE);
  static final Output.Numeric CV_LOG_YEARLY =
      TERMS.output("cv_log_time_yearly", "c_v", PER_YEAR, THREE);
  static final Output.Numeric STRAIN_50 = strain("eps_50", "ε_50");
  static final Output.Numeric PREFILTRATION = TERMS.output("c_prefiltration", "c_d", ONE, THREE);
  static final Output.Numeric PREFILTRATION_END =
      TERMS.output("t_prefiltration", "t′", MINUTE, THREE);
  static final Output.Numeric PATH = TERMS.output("drainage_path", "H", CM, Rounding.decimals(3));
  static final Output.Numeric TEMPERATURE_FACTOR =
      TERMS.output("f_T", "f_T", ONE, Rounding.decimals(2));
  static final Output.Numeric GRADIENT_PRESSURE =
      TERMS.output("p_gradient", "p", MPA, Rounding.decimals(3));

  /** The two points of (К.3), which only the journal prints. */
  static final Output.Numeric TAIL_STRAIN_1 = strain("eps_t1", "ε(t_1)");

  static final Output.Numeric TAIL_STRAIN_2 = strain("eps_t2", "ε(t_2)");
  static final Output.Numeric TAIL_LOG_1 =
      TERMS.output("lg_t1", "lg t_1", ONE, Rounding.decimals(3));
  static final Output.Numeric TAIL_LOG_2 =
      TERMS.output("lg_t2", "lg t_2", ONE, Rounding.decimals(3));

  static final List<Output.Numeric> OF_A_STEP =
      List.of(
          CV_ROOT,
          CV_ROOT_YEARLY,
          CV_LOG,
          CV_LOG_YEARLY,
          SECONDARY,
          PREFILTRATION,
          T90,
          T100_ROOT,
          T50,
          T100_LOG,
          PREFILTRATION_END,
          STRAIN_50,
          PATH,
          TEMPERATURE_FACTOR);

  private ConsolidationResults() {}

  static Output.Numeric strain(String key, String symbol) {
    return TERMS.output(key, symbol, ONE, Rounding.decimals(5));
  }
}
