package org.gruntlab.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Projects;
import org.gruntlab.model.Identified;
import org.gruntlab.model.TestStatus;
import org.gruntlab.model.data.Data;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any project, tried on the demo after seeded edits. */
class ProjectPropertiesTest {
  private static final int EDITS = 120;

  static IntStream seeds() {
    return IntStream.range(0, 8);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void editsThenAsManyUndosChangeNothing(int seed) throws FileException {
    OpenProject open = Demo.open();
    List<String> before = state(open);
    RandomEdits edits = new RandomEdits(open, seed);
    IntStream.range(0, EDITS).forEach(count -> edits.next());
    List<String> after = state(open);
    assertNotEquals(before, after);
    while (open.history().canUndo()) {
      open.history().undo();
    }
    assertIterableEquals(before, state(open));
    assertFalse(open.isDirty());
    while (open.history().canRedo()) {
      open.history().redo();
    }
    assertIterableEquals(after, state(open));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void saveAndOpenChangesNothing(int seed, @TempDir Path folder) throws FileException {
    OpenProject open = Demo.open();
    Path file = folder.resolve("a.gruntlab");
    RandomEdits edits = new RandomEdits(open, 100 + seed);
    for (int round = 0; round < 2; round++) {
      IntStream.range(0, EDITS / 2).forEach(count -> edits.next());
      IntStream.range(0, seed).forEach(count -> open.history().undo());
      open.saveAs(file);
      assertIterableEquals(state(open), state(OpenProject.read(file, Demo.INSTALLATION.methods())));
    }
    OpenProject withoutMethods = OpenProject.read(file, new Methods(List.of()));
    assertIterableEquals(results(open), results(withoutMethods));
  }

  /** Every stored value and every result, in a form that owes nothing to the file's. */
  private static List<String> state(OpenProject open) {
    List<String> lines = new ArrayList<>();
    EcoreUtil.<EObject>getAllContents(List.of(open.project()))
        .forEachRemaining(
            object ->
                object
                    .eClass()
                    .getEAllStructuralFeatures()
                    .forEach(
                        feature ->
                            lines.add(feature.getName() + " = " + spell(object.eGet(feature)))));
    lines.addAll(results(open));
    return lines;
  }

  private static String spell(Object value) {
    return switch (value) {
      case Identified object -> object.getId();
      case EObject object -> object.eClass().getName();
      case List<?> many -> many.stream().map(ProjectPropertiesTest::spell).toList().toString();
      case Data cells -> cells.toList().toString();
      case byte[] content -> HexFormat.of().formatHex(content);
      case null, default -> String.valueOf(value);
    };
  }

  /** An approved test keeps the results that were approved, so it is left out. */
  private static List<String> results(OpenProject open) {
    return Projects.tests(open.project()).stream()
        .filter(test -> test.getStatus() == TestStatus.DRAFT)
        .flatMap(
            test ->
                open.evaluate(test).outcome().results().stream()
                    .map(
                        result ->
                            test.getMethod()
                                + " "
                                + result.output().key()
                                + " = "
                                + result.text().english()))
        .toList();
  }
}
