package org.gruntlab.methods.statistics.modulus;

import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignModulusTest {
  private static final Bench BENCH = Bench.of(new DesignModulus());
  private static final String HEAD = "method,design-modulus\nE_oed [MPa],10\n";

  @ParameterizedTest
  @CsvSource({
    "sandy-loam,0.45,2.8",
    "sandy-loam,0.8,1.75",
    "loam,0.5,3.0",
    "loam,0.6,2.85",
    "loam,0.8,2.1",
    "loam,1.0,1.35",
    "clay,0.65,2.4",
    "clay,0.9,2.1",
    "clay,1.05,1.8"
  })
  void theFactorIsLinearInTheVoidRatio(String soil, double voidRatio, double factor) {
    BENCH
        .run(HEAD + "soil," + soil + "\ne0," + voidRatio)
        .assertValue("E", 10 * factor, 1e-9, "MPa");
  }

  @ParameterizedTest
  @CsvSource({"sandy-loam,0.86", "loam,0.44", "clay,0.6", "clay,1.06", "sand,0.6"})
  void theTableIsNeverExtrapolated(String soil, double voidRatio) {
    BENCH
        .run(HEAD + "soil," + soil + "\ne0," + voidRatio)
        .assertNoResult("E")
        .assertFinding(Severity.ERROR, "triaxial");
  }

  @Test
  void theTablesScopeIsChecked() {
    String loam = HEAD + "soil,loam\ne0,0.65\n";
    BENCH.run(loam).assertNotChecked("R1").assertNotChecked("R2").assertNotChecked("R3");
    BENCH
        .run(loam + "p_from [kgf/cm2],1\np_to [kgf/cm2],2\nliquidity_index,1")
        .assertKept("R1")
        .assertKept("R2");
    BENCH
        .run(loam + "p_from [MPa],0.1\np_to [MPa],0.3\nliquidity_index,0")
        .assertBroken("R1")
        .assertBroken("R2");
  }

  @Test
  void triaxialTestsGiveTheirOwnFactor() {
    String sheet = HEAD + "m_oed_source,triaxial\n\nE_triaxial [MPa],E_oed [MPa]\n20,8\n24,12\n";
    BENCH.run(sheet).assertValue("m_oed", 2.2, 1e-12, "1").assertValue("E", 22, 1e-9, "MPa");
    Robustness.check(BENCH, sheet);
  }
}
