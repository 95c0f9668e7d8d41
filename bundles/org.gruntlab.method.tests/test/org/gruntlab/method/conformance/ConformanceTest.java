package org.gruntlab.method.conformance;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.DeclarationBuilder;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.input.TestInputs;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.junit.jupiter.api.Test;

/** The check passes a sound method, and fails for each kind of fault. */
class ConformanceTest {
  private static final Terms TERMS = Terms.of(ConformanceTest.class);
  private static final Standard STANDARD = Standard.gost12248("");
  private static final NumberField LENGTH = TERMS.number("length", "l", MM).positive();
  private static final Table READINGS = TERMS.table("readings", LENGTH);
  private static final Output.Numeric DOUBLED =
      TERMS.output("double_length", "L", MM, Rounding.decimals(1));
  private static final Formula TWICE = new Formula("", Basis.READ, "L", "2·l");

  private record Probe(Supplier<Declaration> declares, BiConsumer<Sheet, OutcomeBuilder> computes)
      implements Method {
    @Override
    public Declaration declaration() {
      return declares.get();
    }

    @Override
    public void compute(Sheet sheet, OutcomeBuilder out) {
      computes.accept(sheet, out);
    }
  }

  @Test
  void passesASoundMethod() {
    assertEquals(
        List.of(),
        Conformance.faults(new Probe(() -> sound().build(), ConformanceTest::twice), example()));
  }

  @Test
  void findsAnIncompleteDeclaration() {
    assertFault(
        "no result is declared", () -> TERMS.method("probe", 1, STANDARD).section("size", LENGTH));
    assertFault("no input is declared", () -> TERMS.method("probe", 1, STANDARD).results(DOUBLED));
    assertFault("version is below 1", () -> TERMS.method("probe", 0, STANDARD));
    assertFault("no edition", () -> TERMS.method("probe", 1, new Standard(Text.of("ISO"), "", "")));
    assertFault(
        "has no columns", () -> TERMS.method("probe", 1, STANDARD).tables(TERMS.table("readings")));
    assertFault("twice", () -> sound().results(DOUBLED));
    assertFault("the key 'a b'", () -> sound().results(new Output.Verbal("a b", LENGTH.caption())));
    assertFault(
        "the id 'My Probe'",
        new Probe(
            () ->
                new Declaration(
                    "My Probe",
                    1,
                    LENGTH.caption(),
                    STANDARD,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of()),
            ConformanceTest::twice));
  }

  @Test
  void findsInconsistentUnits() {
    Unit falseInch = new Unit("mm", Text.of("in"), MM.dimension(), 0.0254);
    assertFault("not what a sheet means", () -> with(TERMS.number("length", "l", falseInch)));
    assertFault("the default of 'length'", () -> with(LENGTH.byDefault(-1)));
    assertFault("range of 'length' is empty", () -> with(LENGTH.between(2, 1)));
    assertFault(
        "Cannot express",
        (sheet, out) -> out.result(DOUBLED, TWICE.gives(sheet.get(LENGTH).in(MM), KPA)));
    assertFault(
        "in other units gives other results",
        (sheet, out) ->
            out.result(DOUBLED, TWICE.gives(sheet.get(LENGTH).quantity().amount(), MM)));
  }

  @Test
  void findsMissingCaptions() {
    assertFault("caption 'width'", () -> with(TERMS.number("width", "b", MM)));
    assertFault(
        "is blank", () -> sound().results(new Output.Verbal("kind", new Text("Kind", " "))));
    assertFault(
        "not translated", () -> sound().results(new Output.Verbal("kind", Text.of("Kind"))));
    assertFault(
        "caption 'no-such-message'",
        (sheet, out) -> out.add(Finding.error("", TERMS.text("no-such-message"))));
  }

  @Test
  void findsAMessageThatOneLanguageLacks() throws IOException {
    List<String> faults = new ArrayList<>();
    new CaptionCheck(faults::add)
        .compareFiles(captions("a = A\nb = {0}\nc = C"), captions("b = {1}\nc = В"));
    assertEquals(
        List.of(
            "the caption 'a' is in one language only",
            "the caption 'b' has other arguments in Russian"),
        faults);
  }

  @Test
  void findsInputThatIsNotSurvived() {
    assertFault("throws on empty input", (sheet, out) -> sheet.rows(READINGS).getFirst());
    assertFault("neither a result nor an error for empty input", (sheet, out) -> {});
    assertFault("the example gives no result", (sheet, out) -> sheet.requireRows(READINGS));
    assertFault(
        "throws on the example with 'length' empty",
        (sheet, out) ->
            out.result(DOUBLED, TWICE.gives(sheet.find(LENGTH).orElseThrow().in(MM), MM)));
    assertFault(
        "the condition of 'length' throws",
        () -> with(LENGTH.when(sheet -> sheet.get(LENGTH).in(MM) > 1)));
  }

  @Test
  void findsAMethodThatRemembers() {
    AtomicInteger runs = new AtomicInteger();
    assertFault(
        "the second time",
        (sheet, out) -> out.result(DOUBLED, TWICE.gives(runs.incrementAndGet(), MM)));
  }

  private static Properties captions(String text) throws IOException {
    Properties captions = new Properties();
    captions.load(new StringReader(text));
    return captions;
  }

  private static DeclarationBuilder sound() {
    return with(LENGTH).tables(READINGS);
  }

  private static DeclarationBuilder with(Field field) {
    return TERMS.method("probe", 1, STANDARD).section("size", field).results(DOUBLED);
  }

  private static void twice(Sheet sheet, OutcomeBuilder out) {
    out.result(DOUBLED, TWICE.gives(2 * sheet.get(LENGTH).in(MM), MM, sheet.get(LENGTH)));
  }

  private static TestInputs example() {
    TestInputs example = new TestInputs("probe");
    example.fields().set("length", MM.of(20));
    return example;
  }

  private static void assertFault(String words, Supplier<DeclarationBuilder> declares) {
    assertFault(words, new Probe(() -> declares.get().build(), ConformanceTest::twice));
  }

  private static void assertFault(String words, BiConsumer<Sheet, OutcomeBuilder> computes) {
    assertFault(words, new Probe(() -> sound().build(), computes));
  }

  private static void assertFault(String words, Method method) {
    String message =
        assertThrows(AssertionError.class, () -> Conformance.check(method, example())).getMessage();
    assertTrue(message.contains(words), message);
  }
}
