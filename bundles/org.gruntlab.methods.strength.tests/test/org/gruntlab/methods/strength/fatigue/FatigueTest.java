package org.gruntlab.methods.strength.fatigue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.methods.strength.section.Section;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from a separate calculation, the handbook's tables, or the comments. */
class FatigueTest {
  private static final Bench BENCH = Bench.of(new Fatigue(), new Section());

  private static final String SHAFT =
      "material,medium-carbon-steel;sigma_B [MPa],700;sigma_minus_1 [MPa],320;tau_minus_1 [MPa],200;"
          + "psi_sigma,0.1;psi_tau,0.05;diameter [mm],40;notch,keyway-end-mill;Ra [um],1.6;sigma_a [MPa],50;tau_a [MPa],20;tau_m [MPa],20";

  /** The keyed shaft with some fields changed. A bare key empties its field. */
  private static String sheet(String changes) {
    Map<String, String> lines = new LinkedHashMap<>();
    Stream.of((SHAFT + ";" + changes).split(";"))
        .forEach(line -> lines.put(line.split("[ ,]")[0], line));
    return lines.values().stream()
        .filter(line -> line.contains(","))
        .collect(Collectors.joining("\n", "method,fatigue\n", "\n"));
  }

  private static Checked shaft(String changes) {
    return BENCH.run(sheet(changes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "notch,keyway-end-mill | 2.4765 | 2.3926 | 2.584 | 4.094 | 2.185",
        "notch,press-fit;diameter [cm],5.5;sigma_B [GPa],0.8 | 4.3503 | 2.5870 | 1.471 | 3.792 | 1.372"
      })
  void aShaftInBendingAndTorsion(
      String changes, double normal, double shear, double bending, double torsion, double both) {
    shaft(changes)
        .assertValue("K_total_sigma", normal, 5e-5, "1")
        .assertValue("K_total_tau", shear, 5e-5, "1")
        .assertValue("n_sigma", bending, 5e-4, "1")
        .assertValue("n_tau", torsion, 5e-4, "1")
        .assertValue("n", both, 5e-4, "1")
        .assertNoFinding(Severity.INFO)
        .assertNotChecked("6.1")
        .assertNoResult("verdict");
  }

  @Test
  void aNotchByItsStressGradient() {
    shaft(
            "tau_a;tau_m;Ra;notch;alpha_sigma,1.9;L [mm],125.6637;G_sigma [1/m],1200;K_F_sigma,0.9;K_V_sigma,1.3;sigma_a [MPa],80;sigma_m [MPa],40")
        .assertValue("K_ratio_sigma", 1.9180, 5e-5, "1")
        .assertValue("K_total_sigma", 1.5608, 5e-5, "1")
        .assertValue("n", 2.483, 5e-4, "1")
        .assertNoResult("n_tau")
        .assertFinding(Severity.INFO, "(K_V_sigma) was entered")
        .assertNoFinding(Severity.WARNING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Table 6.3 at its ends and at its misprints: 1/K_d
        "notch,none;diameter [mm],15 | K_ratio_sigma | 1.05263",
        "notch,none;diameter [mm],200 | K_ratio_sigma | 1.63934",
        "notch,none;diameter [mm],20 | K_ratio_tau | 1.20482",
        "notch,none;diameter [mm],60;material,high-alloy-steel | K_ratio_sigma | 1.48148",
        // Table 6.2: (1 + q)/0.85
        "notch,other;alpha_sigma,2 | K_ratio_sigma | 1.88235",
        "notch,other;alpha_sigma,2;material,low-carbon-steel | K_ratio_sigma | 1.76471",
        "notch,other;alpha_sigma,2;q,0.7 | K_ratio_sigma | 2",
        "notch,other;alpha_sigma,2;material,grey-iron;K_d_sigma,0.6 | K_ratio_sigma | 2",
        // Table 6.10
        "notch,press-fit;diameter [mm],90 | K_ratio_tau | 2.5",
        "notch,press-fit;diameter [mm],30;sigma_B [MPa],500 | K_ratio_sigma | 2.6",
        "notch,press-fit;diameter [mm],100;sigma_B [MPa],1200 | K_ratio_tau | 3.95",
        // Table 6.11: 1.8/0.85 and 2.4/0.73
        "notch,keyway-disc-cutter;sigma_B [MPa],1050 | K_ratio_sigma | 2.11765",
        "sigma_B [MPa],1200 | K_ratio_tau | 3.28767",
        // Peterson's 2.519 at u = 0.8
        "notch,holed-strip;loading,axial;strip_width [mm],50;hole_diameter [mm],10;q,1;K_d_sigma,1 | K_ratio_sigma | 2.51904",
        // 4/(1 + 0.1^ν), with ν = 0.025 and 1.5·0.1109
        "alpha_sigma,2;G_sigma [1/mm],1;L [mm],883;sigma_B [MPa],1400 | K_ratio_sigma | 2.05755",
        "alpha_tau,2;G_tau [1/mm],1;L [mm],883 | K_ratio_tau | 2.37842",
        // Table 6.5
        "Ra [um],0.2 | K_F_sigma | 1",
        "Ra [um],0.5 | K_F_sigma | 0.96",
        "Ra [um],2.4;sigma_B [MPa],701 | K_F_sigma | 0.84",
        "Ra [um],3.2;sigma_B [MPa],701 | K_F_tau | 0.89",
        "Ra;finish,fine-turning | K_F_tau | 0.96",
        "Ra;finish,fine-grinding | K_F_sigma | 1",
        // 1 − 0.22·lg 10·(lg 35 − 1), and 0.575·K + 0.425
        "Ra;Rz [um],10 | K_F_sigma | 0.88031",
        "Ra;Rz [um],10 | K_F_tau | 0.93118",
        "Ra;K_corrosion,0.4 | K_F_tau | 0.4",
        // Tables 6.6 to 6.8
        "treatment,induction | K_V_sigma | 1.5",
        "treatment,induction;notch,none;diameter [mm],25 | K_V_sigma | 1.25",
        "treatment,nitriding;diameter [mm],15 | K_V_tau | 1.9",
        "treatment,carburising;notch,none | K_V_sigma | 1.1",
        "treatment,rolling | K_V_sigma | 1.3",
        "treatment,shot-peening;diameter [mm],20 | K_V_sigma | 1.4",
        "treatment,cyaniding;notch,none;diameter [mm],10;K_d_sigma,1 | K_V_sigma | 1.8"
      })
  void eachFactorFollowsItsTable(String changes, String key, double expected) {
    shaft(changes).assertValue(key, expected, 2e-5, "1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "diameter [mm],14 | outside table 6.3, which runs from 15 mm to 200 mm",
        "diameter [mm],201 | outside table 6.3",
        "sigma_B [MPa],1250 | outside table 6.11",
        "notch,press-fit;diameter [mm],25 | outside table 6.10",
        "notch,press-fit;sigma_B [MPa],450 | outside table 6.10",
        "Ra [um],6.3 | outside table 6.5",
        "treatment,rolling;diameter [mm],41 | outside table 6.8",
        "treatment,induction | rotating bending only",
        "treatment,cyaniding | smooth specimen of 10 mm",
        "material,aluminium-alloy | for steel only",
        "material,grey-iron;K_ratio_sigma,2;Ra;Rz [um],10 | structural steel only",
        "loading,axial | does not cover tension",
        "notch,holed-strip | tension and compression only",
        "notch,holed-strip;loading,axial;strip_width [mm],10;hole_diameter [mm],10 | not narrower",
        "notch,other | no table for this stress raiser",
        "notch | (notch) is needed",
        "Ra | surface is not described",
        "Ra;Rz [um],200;rz_slope,1 | outside 0 to 1",
        "psi_tau | (psi_tau) is needed",
        "K_F_sigma,1.2 | not possible",
        "K_tau,0.9 | not possible",
        "alpha_sigma,2;q,1.1 | not possible",
        "sigma_max [MPa],50 | given twice",
        "sigma_a;sigma_max [MPa],10;sigma_min [MPa],50 | above the greatest",
        "sigma_a;M_a [N*m],300 | needs the net",
        "sigma_a [MPa],5O | not a number",
        "sigma_a [MPa],<5 | needs a number",
        "sigma_m [MPa],650 | breaks at the first load",
        "sigma_minus_1 [MPa],3200 | not below the ultimate",
        "sigma_a [MPa],0;tau_a;tau_m | no varying stress"
      })
  void whatCannotBeFoundGivesItsCauseAndNoFactor(String changes, String cause) {
    shaft("n_required,1.5;" + changes)
        .assertFinding(Severity.ERROR, cause)
        .assertNoResult("n")
        .assertNoResult("verdict")
        .assertNotChecked("6.1");
  }

  @Test
  void aCompressiveMeanGivesNoCreditAndShearHasNoSign() {
    shaft("sigma_m [MPa],-100;tau_m [MPa],-20")
        .assertValue("n", 2.185, 5e-4, "1")
        .assertFinding(Severity.INFO, "counted as zero");
  }

  @Test
  void aSteadyTorqueStillCounts() {
    // 200/(0.05·20)
    shaft("tau_a [MPa],0").assertValue("n_tau", 200, 1e-9, "1");
    shaft("tau_a [MPa],0;psi_tau,0").assertNoResult("n_tau").assertValue("n", 2.584, 5e-4, "1");
  }

  @Test
  void aCycleMayBeGivenByItsExtremesOrByMoments() {
    shaft("tau_a;tau_m;tau_max [MPa],40;tau_min [kgf/cm2],0").assertValue("n", 2.185, 5e-4, "1");
    // W = 2000π mm³
    shaft(
            "notch,press-fit;sigma_a;tau_a;tau_m;M_a [N*m],314.159265;T_a [N*m],0;T_m [N*m],-314.159265")
        .assertValue("sigma_a", 50, 1e-6, "MPa")
        .assertValue("tau_m", 25, 1e-6, "MPa");
  }

  @Test
  void aLinkedSectionGivesBothModuli() {
    // W = 2000π·15/16 mm³
    BENCH
        .run(
            "method,section\ntest,Tube\n\nshape,diameter [mm],inner_diameter [mm]\nring,40,20\n\n"
                + sheet(
                    "sigma_a;tau_a;tau_m;M_a [N*m],314.159265;T_a [N*m],314.159265;W,→ section / Tube"))
        .assertValue("sigma_a", 160 / 3.0, 1e-6, "MPa")
        .assertValue("tau_a", 80 / 3.0, 1e-6, "MPa")
        .assertNoFinding(Severity.WARNING);
  }

  @Test
  void missingLimitsAreEstimatedLowAndSaidToBe() {
    // σ₋₁ = 175, τ₋₁ = 105, and in tension 0.75·320.
    shaft("sigma_minus_1;tau_minus_1")
        .assertValue("n_sigma", 175 / (2.4765 * 50), 1e-4, "1")
        .assertValue("n_tau", 105 / (2.3926 * 20 + 1), 1e-4, "1")
        .assertFinding(Severity.WARNING, "estimated at 105 MPa");
    shaft("loading,axial;K_ratio_sigma,2;K_F_sigma,1")
        .assertValue("n_sigma", 2.4, 1e-9, "1")
        .assertFinding(Severity.WARNING, "estimated at 240 MPa");
  }

  @Test
  void theVerdictFollowsTheRequiredFactor() {
    shaft("n_required,2.18")
        .assertKept("6.1")
        .assertText("verdict", "fatigue strength is sufficient; yield needs a separate check");
    shaft("n_required,2.19")
        .assertBroken("6.1")
        .assertText("verdict", "fatigue strength is not sufficient");
    shaft("sigma_a [MPa],140")
        .assertBroken("6.1")
        .assertText("verdict", "fatigue strength is not sufficient");
  }

  @Test
  void aFactorThatLosesToAnotherIsReported() {
    shaft("notch,press-fit;K_d_sigma,0.8")
        .assertFinding(Severity.WARNING, "(K_d_sigma) is filled in");
    shaft("K_corrosion,0.5").assertFinding(Severity.WARNING, "(Ra) is filled in");
  }

  @Test
  void theDemoIsSound() {
    BENCH
        .run(Folders.demo("fatigue.csv"))
        .getFirst()
        .assertKept("6.1")
        .assertNoFinding(Severity.INFO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n_required,1.5;treatment,rolling;notch,press-fit;sigma_a;M_a [N*m],300",
        "Ra;Rz [um],10;alpha_sigma,2;alpha_tau,1.5;G_tau [1/mm],1;L [mm],100;tau_a;tau_m;tau_max [MPa],40;tau_min [MPa],5"
      })
  void spoiltSheetsGetAnAnswer(String changes) {
    Robustness.check(BENCH, sheet(changes));
  }
}
