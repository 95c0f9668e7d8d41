package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.method.outcome.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoefficientsTest {
  @ParameterizedTest
  @CsvSource({
    "AMENDED,3,1.16",
    "AMENDED,50,3.14",
    "ORIGINAL,3,1.41",
    "ORIGINAL,4,1.71",
    "ORIGINAL,5,1.92",
    "ORIGINAL,6,2.07",
    "ORIGINAL,7,2.18",
    "ORIGINAL,8,2.27",
    "ORIGINAL,9,2.35",
    "ORIGINAL,10,2.41",
    "ORIGINAL,32,2.98",
    "ORIGINAL,50,3.16"
  })
  void theCriterionIsAsListed(Criterion edition, int n, double listed) {
    assertEquals(listed, edition.limit(n).in(ONE), 1e-12);
  }

  @Test
  void pastTheTableItIsGrubbsAndSaysSo() {
    assertEquals(3.384, Criterion.AMENDED.limit(100).in(ONE), 5e-4);
    assertEquals(Basis.BEYOND_STANDARD, Trace.formula(Criterion.AMENDED.limit(51)).basis());
  }

  @ParameterizedTest
  @CsvSource({
    "DEFORMATION,5,1.16",
    "DEFORMATION,10,1.10",
    "CAPACITY,5,2.01",
    "CAPACITY,6,1.94",
    "CAPACITY,7,1.90",
    "CAPACITY,60,1.67"
  })
  void studentsCoefficientIsAsListed(Confidence level, int freedom, double listed) {
    assertEquals(listed, level.student(freedom).in(ONE), 1e-12);
  }

  /** At λ = 0.5 it is Dunnett's for two comparisons; at 0 and 1, Student's one- and two-sided. */
  @ParameterizedTest
  @CsvSource({"5,0.5,2.44", "10,0.5,2.15", "20,0.5,2.03", "10,0,1.81", "10,1,2.23"})
  void theJointQuantileMeetsKnownTables(int freedom, double lambda, double listed) {
    Value given = new Formula("", Basis.READ, "λ", "").gives(lambda, ONE);
    assertEquals(listed, Confidence.CAPACITY.joint(freedom, given).in(ONE), 0.005);
  }
}
