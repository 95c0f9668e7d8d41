package org.gruntlab.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.plugins.Extension;
import org.gruntlab.core.plugins.Faults;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.method.Method;
import org.gruntlab.method.conformance.Conformance;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.TestInputs;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.unit.Quantity;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every method in the extension registry passes the check that plugin authors are given. */
class BuiltInConformanceTest {
  @Test
  void everyMethodIsRegisteredUnderItsOwnId() {
    for (Extension extension : Extension.of("org.gruntlab.core.methods")) {
      String id = extension.element().getAttribute("id");
      assertEquals(Optional.of(id), Demo.INSTALLATION.methods().byId(id).map(InstalledMethod::id));
    }
  }

  @TestFactory
  Stream<DynamicTest> everyMethodConforms() {
    List<Evaluation> demo =
        Batch.read(Installation.load(), List.of(Installation.demoFolder()))
            .items(test -> true)
            .stream()
            .map(Batch.Item::evaluation)
            .toList();
    return Extension.of("org.gruntlab.core.methods").stream()
        .map(
            extension ->
                DynamicTest.dynamicTest(
                    extension.className(),
                    () -> {
                      Method method = extension.create(Method.class);
                      assertEquals(List.of(), Faults.of(extension.plugin()));
                      Conformance.check(method, example(method, demo));
                    }));
  }

  /**
   * The method's first test in the demo that stands without the tests it is linked to, if there is
   * one.
   */
  private static TestInputs[] example(Method method, List<Evaluation> demo) {
    Declaration declaration = method.declaration();
    return demo.stream()
        .filter(test -> test.declaration().id().equals(declaration.id()))
        .map(test -> inputs(test, declaration))
        .filter(inputs -> !method.run(inputs.sheet(declaration)).results().isEmpty())
        .limit(1)
        .toArray(TestInputs[]::new);
  }

  private static TestInputs inputs(Evaluation test, Declaration declaration) {
    TestInputs inputs = new TestInputs(declaration.id());
    copy(test.sheet(), declaration.fields(), inputs.fields());
    for (Table table : declaration.tables()) {
      for (Row row : test.sheet().rows(table)) {
        copy(row, table.columns(), inputs.addRow(table.key()));
      }
    }
    return inputs;
  }

  private static void copy(Cells from, List<Field> fields, TestInputs.Values to) {
    for (Field field : fields) {
      switch (from.cell(field)) {
        case Cell.Amount(Quantity amount) -> to.set(field.key(), amount);
        case Cell.Words(String words) -> to.set(field.key(), words);
        case Cell.Linked(Result.Numeric result, String test) ->
            to.set(field.key(), result.value().quantity());
        case Cell.Linked(Result.Verbal result, String test) -> to.set(field.key(), result.code());
        default -> {}
      }
    }
  }
}
