package org.gruntlab.methods.statistics.modulus;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gruntlab.method.Method;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/** E = m_oed·E_oed, with m_oed from table 5.1 of SP 22.13330.2016 or from triaxial tests. */
public final class DesignModulus implements Method {
  public static final String ID = "design-modulus";

  private static final Terms TERMS = Terms.of(DesignModulus.class);

  /** Where m_oed comes from. */
  public enum Source implements Choice {
    TABLE,
    TRIAXIAL
  }

  public static final ChoiceField<Source> SOURCE =
      TERMS.choice("m_oed_source", Source.class).byDefault(Source.TABLE).usual();
  public static final NumberField OEDOMETRIC =
      TERMS.number("E_oed", "E_oed", MPA).positive().linkedTo("oedometer", "E_oed").usual();
  public static final NumberField FROM = TERMS.number("p_from", "p_1", MPA).notNegative();
  public static final NumberField TO = TERMS.number("p_to", "p_2", MPA).positive();

  public static final TextField LABEL = TERMS.words("label").usual();
  public static final NumberField TRIAXIAL =
      TERMS.number("E_triaxial", "E_tr", MPA).positive().usual();
  public static final NumberField COMPARED = TERMS.number("E_oed", "E_oed", MPA).positive().usual();
  public static final Table COMPARISONS =
      TERMS.table("comparisons", LABEL, TRIAXIAL, COMPARED).when(SOURCE.is(Source.TRIAXIAL));

  public static final Output.Numeric MODULUS = TERMS.output("E", "E", MPA, Rounding.decimals(1));
  private static final Output.Numeric FACTOR =
      TERMS.output("m_oed", "m_oed", ONE, Rounding.decimals(2));

  private static final Rule RANGE = TERMS.rule("R1").when(SOURCE.is(Source.TABLE));
  private static final Rule CONSISTENCY = TERMS.rule("R2").when(SOURCE.is(Source.TABLE));
  private static final Rule SCOPE = TERMS.rule("R3").when(SOURCE.is(Source.TABLE));

  private static final Formula LISTED =
      new Formula("", Basis.RECALLED, "m_oed", TERMS.text("listed"));
  private static final Formula COMPARISON = new Formula("", Basis.RULING, "m_oed", "ΣE_tr/ΣE_oed");
  private static final Formula PRODUCT = new Formula("", Basis.READ, "E", "m_oed·E_oed");

  private static final Map<Soil, Polyline> FACTORS_BY_VOID_RATIO =
      Map.of(
          Soil.SANDY_LOAM,
              Polyline.of(
                  new double[] {0.45, 0.55, 0.65, 0.75, 0.85},
                  new double[] {2.8, 2.8, 2.5, 2.1, 1.4}),
          Soil.LOAM,
              Polyline.of(
                  new double[] {0.45, 0.55, 0.65, 0.75, 0.85, 0.95, 1.05},
                  new double[] {3.0, 3.0, 2.7, 2.4, 1.8, 1.5, 1.2}),
          Soil.CLAY,
              Polyline.of(
                  new double[] {0.65, 0.75, 0.85, 0.95, 1.05},
                  new double[] {2.4, 2.4, 2.2, 2.0, 1.8}));

  private static final Declaration DECLARATION =
      TERMS
          .method(
              ID,
              1,
              new Standard(new Text("SP 22.13330.2016", "СП 22.13330.2016"), "22.13330.2016", ""))
          .section(
              "modulus",
              SOURCE,
              OEDOMETRIC,
              FROM,
              TO,
              SoilFields.SOIL,
              SoilFields.VOID_RATIO.usual(),
              SoilFields.LIQUIDITY_INDEX)
          .tables(COMPARISONS)
          .results(MODULUS, FACTOR)
          .rules(List.of(RANGE, CONSISTENCY, SCOPE))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Value factor =
        sheet.is(SOURCE, Source.TABLE)
            ? listed(sheet, out)
            : compared(sheet.requireRows(COMPARISONS));
    out.result(FACTOR, factor);
    Value oedometric = sheet.get(OEDOMETRIC);
    out.result(
        MODULUS, PRODUCT.gives(factor.in(ONE) * oedometric.in(MPA), MPA, factor, oedometric));
  }

  private static Value listed(Sheet sheet, OutcomeBuilder out) {
    Soil soil = sheet.get(SoilFields.SOIL);
    Text name = SoilFields.SOIL.captionOf(soil);
    if (!soil.isClayey()) {
      throw new Refusal("", TERMS.text("not-clayey", name), Address.of(SoilFields.SOIL));
    }
    Value voidRatio = sheet.get(SoilFields.VOID_RATIO);
    double factor =
        FACTORS_BY_VOID_RATIO
            .get(soil)
            .yAt(voidRatio.in(ONE))
            .orElseThrow(
                () ->
                    new Refusal(
                        "",
                        TERMS.text("not-listed", name, voidRatio),
                        Address.of(SoilFields.VOID_RATIO)));
    checkEnd(sheet, FROM, MPA.of(0.1), out);
    checkEnd(sheet, TO, MPA.of(0.2), out);
    sheet
        .find(SoilFields.LIQUIDITY_INDEX)
        .ifPresent(
            index ->
                out.check(
                    CONSISTENCY,
                    index.in(ONE) > 0 && index.atMost(ONE.of(1)),
                    Address.of(SoilFields.LIQUIDITY_INDEX),
                    () -> TERMS.text("consistency", index)));
    return LISTED.gives(factor, ONE, voidRatio);
  }

  /**
   * An end is the sheet's own, or else that of the linked test. 2 % lets 1 kgf/cm² pass for 0.1
   * MPa.
   */
  private static void checkEnd(Sheet sheet, NumberField end, Quantity due, OutcomeBuilder out) {
    sheet
        .find(end)
        .or(
            () ->
                sheet
                    .source(OEDOMETRIC)
                    .flatMap(
                        test ->
                            test.find(
                                TERMS.output(end.key(), end.symbol(), MPA, Rounding.asGiven()))))
        .ifPresent(
            given ->
                out.check(
                    RANGE,
                    Limits.near(given.in(MPA), due.amount(), 0.02),
                    Address.of(end),
                    () -> TERMS.text("other-range", given, due)));
  }

  private static Value compared(List<Row> rows) {
    double triaxial = rows.stream().mapToDouble(row -> row.get(TRIAXIAL).in(MPA)).sum();
    double oedometric = rows.stream().mapToDouble(row -> row.get(COMPARED).in(MPA)).sum();
    return COMPARISON.gives(
        triaxial / oedometric,
        ONE,
        rows.stream().flatMap(row -> Stream.of(row.get(TRIAXIAL), row.get(COMPARED))).toList());
  }
}
