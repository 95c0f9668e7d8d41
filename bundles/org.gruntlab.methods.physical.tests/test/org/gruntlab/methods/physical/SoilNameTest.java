package org.gruntlab.methods.physical;

import static org.gruntlab.methods.physical.PhysicalTest.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both sides of every class limit of GOST 25100. */
class SoilNameTest {
  private static String limits(double index) {
    return "plastic_limit [%],21;liquid_limit [%]," + (21 + index);
  }

  private static Result.Verbal name(Checked test) {
    return (Result.Verbal) test.outcome().result("name").orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1, супесь",
    "7, супесь",
    "7.1, суглинок лёгкий",
    "12, суглинок лёгкий",
    "12.1, суглинок тяжёлый",
    "17, суглинок тяжёлый",
    "17.1, глина лёгкая",
    "27, глина лёгкая",
    "27.1, глина тяжёлая"
  })
  void byPlasticity(double index, String name) {
    run(limits(index)).assertText("name", name).assertNoFinding(Severity.INFO);
  }

  @Test
  void belowOnePerCentTheSoilIsNotClayey() {
    run(limits(0.9) + ";water_content [%],20").assertNoResult("name").assertNoResult("I_L");
    run(limits(0.9) + ";;size [mm],passing [%];2,100;0.25,90;0.1,50")
        .assertText("name", "песок пылеватый");
  }

  @ParameterizedTest
  @CsvSource({
    "5, 50, супесь песчанистая",
    "5, 49.9, супесь пылеватая",
    "10, 40, суглинок лёгкий песчанистый",
    "10, 39.9, суглинок лёгкий пылеватый",
    "15, 40, суглинок тяжёлый песчанистый",
    "15, 39.9, суглинок тяжёлый пылеватый",
    "20, 40, глина лёгкая песчанистая",
    "20, 39.9, глина лёгкая пылеватая",
    "30, 40, глина тяжёлая"
  })
  void bySandContent(double index, double sand, String name) {
    run(limits(index) + ";;size [mm],passing [%];2,95;0.05," + (95 - sand))
        .assertText("name", name);
  }

  @ParameterizedTest
  @CsvSource({
    "-0.01, твёрдый, твёрдая, твёрдая",
    "0, полутвёрдый, полутвёрдая, пластичная",
    "0.25, полутвёрдый, полутвёрдая, пластичная",
    "0.26, тугопластичный, тугопластичная, пластичная",
    "0.5, тугопластичный, тугопластичная, пластичная",
    "0.51, мягкопластичный, мягкопластичная, пластичная",
    "0.75, мягкопластичный, мягкопластичная, пластичная",
    "0.76, текучепластичный, текучепластичная, пластичная",
    "1, текучепластичный, текучепластичная, пластичная",
    "1.01, текучий, текучая, текучая"
  })
  void byLiquidity(double index, String loam, String clay, String sandyLoam) {
    run(limits(10) + ";water_content [%]," + (21 + 10 * index))
        .assertText("name", "суглинок лёгкий, " + loam);
    run(limits(30) + ";water_content [%]," + (21 + 30 * index))
        .assertText("name", "глина тяжёлая, " + clay);
    run(limits(5) + ";water_content [%]," + (21 + 5 * index))
        .assertText("name", "супесь, " + sandyLoam);
  }

  @Test
  void theNameFollowsThePrintedValueAndSaysSo() {
    run(limits(10) + ";water_content [%],23.53")
        .assertText("I_L", "0.25")
        .assertText("name", "суглинок лёгкий, полутвёрдый")
        .assertFinding(Severity.INFO, "as it is printed");
  }

  /** The columns are the shares coarser than 200, 10, 2, 0.5, 0.25 and 0.1 mm. */
  @ParameterizedTest
  @CsvSource({
    "50.1 60 70 80 85 89, rounded, валунный грунт",
    "50.1 60 70 80 85 89, angular, глыбовый грунт",
    "50 50.1 70 80 85 89, rounded, галечниковый грунт",
    "0 50.1 70 80 85 89, angular, щебенистый грунт",
    "0 50 50.1 80 85 89, rounded, гравийный грунт",
    "0 50 50.1 80 85 89, angular, дресвяный грунт",
    "0 50 50.1 80 85 89, '', гравийный (дресвяный) грунт",
    "0 0 50 80 85 89, '', песок гравелистый",
    "0 0 25.1 80 85 89, '', песок гравелистый",
    "0 0 25 50.1 85 89, '', песок крупный",
    "0 0 25 50 50.1 89, '', песок средней крупности",
    "0 0 25 50 50 75, '', песок мелкий",
    "0 0 25 50 50 74.9, '', песок пылеватый"
  })
  void byGrainSize(String coarser, String shape, String expected) {
    Object[] passing =
        Stream.of(coarser.split(" ")).map(share -> 100 - Double.parseDouble(share)).toArray();
    Checked test =
        run(
            "plastic_limit [%],NP;grain_shape,"
                + shape
                + ";;size [mm],passing [%];"
                + "200,%s;10,%s;2,%s;0.5,%s;0.25,%s;0.1,%s".formatted(passing));
    assertEquals(expected, name(test).text().russian().split(",")[0]);
    assertEquals(expected.startsWith("песок"), test.outcome().result("soil").isPresent());
  }

  @ParameterizedTest
  @CsvSource({"0.3, однородный", "0.31, неоднородный"})
  void byUniformity(double d60, String word) {
    run(";size [mm],passing [%];2,100;0.5,90;" + d60 + ",60;0.1,10")
        .assertText("name", "песок мелкий, " + word);
  }

  @ParameterizedTest
  @CsvSource({
    "gravelly, 0.55, 0.70",
    "coarse, 0.55, 0.70",
    "medium, 0.55, 0.70",
    "fine, 0.60, 0.75",
    "silty, 0.60, 0.80"
  })
  void byVoidRatio(String grade, double dense, double loose) {
    Map.of(
            dense,
            "dense",
            dense + 0.001,
            "medium-dense",
            loose,
            "medium-dense",
            loose + 0.001,
            "loose")
        .forEach(
            (e, word) ->
                run("soil,sand;sand_grade,"
                        + grade
                        + ";dry_density [g/cm3],1.6;particle_density [g/cm3],"
                        + 1.6 * (1 + e))
                    .assertText("sand_density", word));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | песок",
        "0.01 | песок, малой степени водонасыщения",
        "0.5 | песок, малой степени водонасыщения",
        "0.51 | песок, средней степени водонасыщения",
        "0.8 | песок, средней степени водонасыщения",
        "0.81 | песок, водонасыщенный",
        "1 | песок, водонасыщенный"
      })
  void bySaturation(double saturation, String name) {
    run("soil,sand;" + saturatedTo(saturation))
        .assertText("name", name)
        .assertNoFinding(Severity.WARNING);
  }

  /** With e = 0.5625, w = Sr·0.225. */
  private static String saturatedTo(double saturation) {
    return "dry_density [g/cm3],1.6;particle_density [g/cm3],2.5;water_content [1],"
        + saturation * 0.225;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "collapse_strain [1] | 0.009 | 0.01 | непросадочная | слабопросадочная",
        "collapse_strain [1] | 0.03 | 0.031 | слабопросадочная | среднепросадочная",
        "collapse_strain [1] | 0.07 | 0.071 | среднепросадочная | сильнопросадочная",
        "collapse_strain [%] | 12 | 12.1 | сильнопросадочная | чрезвычайно просадочная",
        "free_swell [1] | 0.039 | 0.04 | ненабухающая | слабонабухающая",
        "free_swell [1] | 0.08 | 0.081 | слабонабухающая | средненабухающая",
        "free_swell [1] | 0.12 | 0.121 | средненабухающая | сильнонабухающая",
        "salts,chloride;salinity [%] | 0.49 | 0.5 | незасоленная | слабозасоленная",
        "salts,chloride;salinity [%] | 1.99 | 2 | слабозасоленная | среднезасоленная",
        "salts,chloride;salinity [%] | 4.99 | 5 | среднезасоленная | сильнозасоленная",
        "salts,chloride;salinity [%] | 9.99 | 10 | сильнозасоленная | избыточно засоленная",
        "salts,sulfate;salinity [%] | 0.49 | 0.5 | незасоленная | слабозасоленная",
        "salts,sulfate;salinity [%] | 0.99 | 1 | слабозасоленная | среднезасоленная",
        "salts,sulfate;salinity [%] | 2.99 | 3 | среднезасоленная | сильнозасоленная",
        "salts,sulfate;salinity [%] | 7.99 | 8 | сильнозасоленная | избыточно засоленная",
        "visible_ice [1] | 0.03 | 0.031 | нельдистая | слабольдистая",
        "visible_ice [1] | 0.2 | 0.201 | слабольдистая | льдистая",
        "visible_ice [1] | 0.4 | 0.401 | льдистая | сильнольдистая"
      })
  void byOtherTests(String key, double below, double above, String lower, String upper) {
    run("soil,clay;" + key + "," + below).assertText("name", "глина, " + lower);
    run("soil,clay;" + key + "," + above).assertText("name", "глина, " + upper);
  }

  @ParameterizedTest
  @CsvSource({
    "1, очень низкой прочности, низкой прочности",
    "3, низкой прочности, пониженной прочности",
    "5, пониженной прочности, малопрочный",
    "15, малопрочный, средней прочности",
    "50, средней прочности, прочный",
    "120, прочный, очень прочный"
  })
  void byStrength(double edge, String lower, String upper) {
    String sheet = "soil,semi-rock;saturated_strength [MPa],";
    run(sheet + (edge - 0.1))
        .assertText("name", (edge <= 5 ? "полускальный" : "скальный") + " грунт, " + lower);
    run(sheet + edge)
        .assertText("name", (edge < 5 ? "полускальный" : "скальный") + " грунт, " + upper);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sand;sand_grade,medium | -0.1 | ый",
        "sand;sand_grade,fine | -0.3 | ый",
        "sandy-loam | -0.6 | ая",
        "loam | -1 | ый",
        "clay | -1.5 | ая"
      })
  void byTemperature(String soil, double hard, String ending) {
    String sheet =
        "soil,"
            + soil
            + ";"
            + saturatedTo(0.79)
            + ";freezing_point [degC],-0.05;temperature [degC],";
    assertEquals("твердомёрзл" + ending, lastWord(sheet + hard));
    assertEquals("пластичномёрзл" + ending, lastWord(sheet + (hard + 0.01)));
    assertFalse(lastWord(sheet + "-0.05").contains("мёрзл"));
  }

  @ParameterizedTest
  @CsvSource({
    "0.15, -1, сыпучемёрзлый",
    "0.16, -1, твердомёрзлый",
    "0.8, -0.2, средней степени водонасыщения"
  })
  void frozenSandGoesBySaturationToo(double saturation, double temperature, String word) {
    assertEquals(
        word,
        lastWord(
            "soil,sand;sand_grade,fine;freezing_point [degC],0;"
                + saturatedTo(saturation)
                + ";temperature [degC],"
                + temperature));
  }

  private static String lastWord(String sheet) {
    return List.of(name(run(sheet)).text().russian().split(", ")).getLast();
  }

  @Test
  void whatIsNotKnownIsNotNamed() {
    run("soil,clay;temperature [degC],-3;salinity [%],1;salts,sulfate")
        .assertText("name", "глина, твердомёрзлая")
        .assertFinding(Severity.INFO, "salinity classes");
    run("soil,clay;salinity [%],1")
        .assertText("name", "глина")
        .assertFinding(Severity.ERROR, "salts");
    run("soil,clay;visible_ice [1],0.61").assertFinding(Severity.WARNING, "unverified");
  }

  @Test
  void eachWordHasItsGround() {
    Result.Verbal name = name(run(limits(20) + ";water_content [%],27;collapse_strain [1],0.02"));
    assertEquals("light clay, stiff-plastic, slightly collapsible", name.text().english());
    assertEquals(
        List.of(
            "глина: I_p > 0,17",
            "лёгкая: I_p ≤ 0,27",
            "тугопластичная: 0,25 < I_L ≤ 0,5",
            "слабопросадочная: 0,01 ≤ ε_sl ≤ 0,03"),
        name.grounds().stream().map(ground -> ground.statement().russian()).toList());
    assertEquals(
        List.of(Basis.READ, Basis.READ, Basis.READ, Basis.RECALLED),
        name.grounds().stream().map(Ground::basis).toList());
  }

  @Test
  void aFineSoilWithoutLimitsIsNeverSilentlyASand() {
    String grading = ";;size [mm],passing [%];2,100;0.25,95;0.1,80;0.05,";
    run("borehole,1" + grading + 50).assertNoResult("name");
    run("borehole,1" + grading + 49.9)
        .assertText("soil", "sand")
        .assertFinding(Severity.WARNING, "taken for a sand");
    run("liquid_limit [%],3l;plastic_limit [%],20" + grading + 40).assertNoResult("name");
    run("plastic_limit [%],NP" + grading + 70).assertFinding(Severity.WARNING, "finer than 0.05");
  }

  @Test
  void measurementsWinOverTheOperatorExceptWhereTheyCannotTell() {
    run("soil,clay;" + limits(10))
        .assertText("soil", "loam")
        .assertFinding(Severity.WARNING, "“clay”");
    run("soil,clay;" + limits(0.5))
        .assertNoResult("soil")
        .assertFinding(Severity.WARNING, "“clay”");
    run("soil,organic;" + limits(10)).assertText("name", "органический грунт");
    run(limits(10) + ";;size [mm],passing [%];10,80;2,40")
        .assertNoResult("soil")
        .assertText("name", "гравийный (дресвяный) грунт");
  }
}
