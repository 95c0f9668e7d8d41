package org.gruntlab.core.tests;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.Faults;
import org.gruntlab.core.plugins.Guard;
import org.gruntlab.core.plugins.GuardedImporter;
import org.gruntlab.core.plugins.GuardedMethod;
import org.gruntlab.core.plugins.ReaderImporter;
import org.gruntlab.core.project.Identity;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.importing.TestReader;
import org.gruntlab.method.importing.UnreadableFileException;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.input.TestInputs;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.shear.DirectShear;
import org.gruntlab.model.LabTest;
import org.gruntlab.testing.Bench;
import org.junit.jupiter.api.Test;

/** What stands between a plugin and the rest. Loading real jars is tried by releng/package-test. */
class GuardTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final Duration BRIEF = Duration.ofMillis(200);
  private static final Declaration SHEAR = new DirectShear().declaration();

  private interface Work {
    void run() throws InterruptedException;
  }

  private record Probe(Declaration declaration, Work work) implements Method {
    @Override
    public void compute(Sheet sheet, OutcomeBuilder out) {
      try {
        work.run();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    @Override
    public Outcome run(Sheet sheet) {
      compute(sheet, new OutcomeBuilder(declaration, sheet));
      return Outcome.of(List.of());
    }

    Method guarded(String plugin, Duration allowance) {
      return new GuardedMethod(this, declaration, new Guard(plugin, "a.Probe", allowance));
    }
  }

  private record Reader(TestInputs test) implements TestReader {
    @Override
    public List<String> extensions() {
      return List.of(".rig");
    }

    @Override
    public boolean recognises(byte[] content) {
      return true;
    }

    @Override
    public List<TestInputs> read(byte[] content) throws UnreadableFileException {
      if (content.length == 0) {
        throw new UnreadableFileException(7, Text.of("cut short"));
      }
      return List.of(test);
    }
  }

  @Test
  void aMethodThatHangsIsGivenUpAndNotCalledAgain() {
    AtomicInteger calls = new AtomicInteger();
    Method method =
        new Probe(
                SHEAR,
                () -> {
                  calls.incrementAndGet();
                  new CountDownLatch(1).await();
                })
            .guarded("hanging", BRIEF);
    for (int run = 0; run < 3; run++) {
      assertTrue(message(method.run(rows(0))).startsWith("Plugin hanging: a.Probe gave no answer"));
    }
    assertTrue(calls.get() <= 1);
  }

  @Test
  void aLongTestIsAllowedMoreTime() {
    Method method =
        new Probe(SHEAR, () -> Thread.sleep(BRIEF.multipliedBy(2))).guarded("slow", BRIEF);
    assertEquals(List.of(), method.run(rows(100_000)).findings());
  }

  @Test
  void anErrorCostsOnlyItsOwnTest() {
    AtomicInteger calls = new AtomicInteger();
    Method method =
        new Probe(
                SHEAR,
                () -> {
                  if (calls.incrementAndGet() == 1) {
                    throw new OutOfMemoryError("greedy");
                  }
                })
            .guarded("throwing", AMPLE);
    assertEquals(
        "Plugin throwing: a.Probe failed: java.lang.OutOfMemoryError: greedy",
        message(method.run(rows(0))));
    assertEquals(List.of(), method.run(rows(0)).findings());
  }

  @Test
  void aConditionThatThrowsShowsItsFieldAndIsNamedOnce() {
    NumberField field =
        SpecimenFields.HEIGHT.when(sheet -> sheet.get(SpecimenFields.DIAMETER).in(MM) > 1);
    Declaration own =
        new Declaration(
            "probe",
            1,
            SHEAR.name(),
            SHEAR.standard(),
            List.of(new Declaration.Section(Text.EMPTY, List.of(field))),
            List.of(),
            List.of(),
            List.of());
    Condition guarded =
        new Probe(own, () -> {})
            .guarded("conditional", AMPLE)
            .declaration()
            .fields()
            .getFirst()
            .usage()
            .applies();
    assertTrue(guarded.holdsFor(rows(0)));
    assertTrue(guarded.holdsFor(rows(0)));
    assertEquals(1, Faults.of("conditional").size());
  }

  @Test
  void aReadersTestIsFiledUnderItsSampleInAnyUnits() throws FileException {
    TestInputs test = new TestInputs("direct-shear");
    test.fields()
        .set("borehole", "BH-7")
        .set("sample", "3")
        .set("depth", CM.of(250))
        .set("test", "9");
    String table = SHEAR.tables().getFirst().key();
    test.addRow(table).set("normal_stress", KPA.of(100)).set("shear_stress", KPA.of(110));
    test.addRow(table).set("normal_stress", MPA.of(0.2)).set("shear_stress", MPA.of(0.21));
    LabTest read = read(test, 1).lines().firstEntry().getKey();
    assertEquals("borehole BH-7, sample 3, 2.50 m, test 9", Identity.of(read).text().english());
    assertEquals(
        "45.0",
        Bench.of(new DirectShear())
            .evaluate(read)
            .outcome()
            .result("phi")
            .orElseThrow()
            .text()
            .english());
  }

  @Test
  void aReadersRefusalKeepsItsLine() {
    assertEquals(
        "a.rig:7: error: cut short",
        assertThrows(FileException.class, () -> read(new TestInputs("direct-shear"), 0))
            .getMessage());
    assertTrue(
        assertThrows(FileException.class, () -> read(new TestInputs("absent"), 1))
            .getMessage()
            .contains("unknown method"));
  }

  private static Import read(TestInputs test, int bytes) throws FileException {
    return new GuardedImporter(
            new ReaderImporter(new Reader(test)), new Guard("rig", "a.Reader", AMPLE))
        .read(
            new SourceFile(Path.of("a.rig"), new byte[bytes]),
            Bench.of(new DirectShear()).installation().methods());
  }

  private static Sheet rows(int count) {
    TestInputs inputs = new TestInputs(SHEAR.id());
    IntStream.range(0, count)
        .forEach(
            row -> inputs.addRow(SHEAR.tables().getFirst().key()).set("shear_stress", KPA.of(1)));
    return inputs.sheet(SHEAR);
  }

  private static String message(Outcome outcome) {
    return outcome.findings().getFirst().message().english();
  }
}
