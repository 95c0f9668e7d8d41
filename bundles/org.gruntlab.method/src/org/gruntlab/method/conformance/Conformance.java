package org.gruntlab.method.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.input.TestInputs;

/**
 * Checks that a method keeps its side of the contract: its declaration is complete, its units are
 * consistent, its captions are there in both languages, and it answers empty or spoilt input with a
 * reason instead of an exception. It needs no test framework and no running Gruntlab.
 */
public final class Conformance {
  private Conformance() {}

  /**
   * Passes a sound method in silence.
   *
   * @param examples sound inputs that give results. Each is also tried in other units, and spoilt
   *     cell by cell
   * @throws AssertionError listing every fault found
   */
  public static void check(Method method, TestInputs... examples) {
    List<String> faults = faults(method, examples);
    if (!faults.isEmpty()) {
      throw new AssertionError(
          method.getClass().getName() + " does not conform:\n  " + String.join("\n  ", faults));
    }
  }

  /** The faults that {@link #check} would list, in English; none for a sound method. */
  public static List<String> faults(Method method, TestInputs... examples) {
    Declaration declaration;
    try {
      declaration = Objects.requireNonNull(method.declaration(), "null");
    } catch (RuntimeException | LinkageError e) {
      return List.of("declaration() fails: " + Objects.requireNonNullElse(e.getCause(), e));
    }
    List<String> faults = new ArrayList<>();
    new DeclarationCheck(faults::add).check(declaration);
    new CaptionCheck(faults::add).check(declaration, method.getClass());
    RunCheck runs = new RunCheck(method, faults::add);
    runs.checkWithoutExamples();
    List.of(examples).forEach(runs::check);
    return faults.stream().distinct().toList();
  }
}
