package org.gruntlab.core.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;

/** Evaluates tests, each once. Tell it what has changed, or make a new one. */
public final class Evaluator {
  static final Terms TERMS = Terms.of(Evaluator.class);

  private final Methods methods;
  private final Map<LabTest, Evaluation> done = new HashMap<>();
  private final Map<String, Set<LabTest>> dependantsById = new HashMap<>();
  private final Map<LabTest, Computed> lastComputed = new WeakHashMap<>();
  private final Set<LabTest> running = new HashSet<>();

  /** A method is a pure function, so its outcome holds for as long as its inputs do. */
  private record Computed(TestData inputs, Outcome outcome) {}

  public Evaluator(Methods methods) {
    this.methods = methods;
  }

  public Evaluation evaluate(LabTest test) {
    Evaluation evaluation = done.get(test);
    if (evaluation == null) {
      running.add(test);
      evaluation =
          methods
              .byId(test.getMethod())
              .map(method -> run(test, method))
              .orElseGet(() -> recall(test));
      running.remove(test);
      done.put(test, evaluation);
    }
    return evaluation;
  }

  /** Drops the outcomes that a change within an object may have outdated. */
  public void forget(EObject changed) {
    if (changed instanceof LabTest test && !test.getMethod().equals(CalibrationMethod.ID)) {
      done.remove(test);
      Optional.ofNullable(dependantsById.remove(test.getId()))
          .ifPresent(dependants -> dependants.forEach(this::forget));
    } else {
      done.clear();
      dependantsById.clear();
    }
  }

  /** Whether a test is being evaluated, so that a link to it would close a cycle. */
  boolean isRunning(LabTest test) {
    return running.contains(test);
  }

  private Evaluation run(LabTest test, InstalledMethod method) {
    TestData data = new TestData(test, method.declaration(), this);
    Sheet sheet = new Sheet(method.declaration(), data);
    Outcome outcome;
    try {
      Computed last = lastComputed.get(test);
      outcome =
          last != null && last.inputs().isSameAs(data)
              ? last.outcome()
              : method.method().run(sheet);
      lastComputed.put(test, new Computed(data, outcome));
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      outcome =
          Outcome.of(
              List.of(
                  Finding.error(
                      "",
                      TERMS.text("method-failed", Text.of(method.id()), Text.of(e.toString())))));
    }
    List<Finding> added = new ArrayList<>(data.findings());
    data.sources()
        .forEach(id -> dependantsById.computeIfAbsent(id, key -> new HashSet<>()).add(test));
    Snapshots.departure(test, outcome).ifPresent(added::add);
    added.addAll(UnknownKeys.of(test, method.declaration()));
    Evaluation bare = new Evaluation(test, Optional.of(method), sheet, outcome);
    added.addAll(ReportedValues.of(bare));
    bare.foreignStandard()
        .ifPresent(
            standard ->
                added.add(
                    Finding.info(
                            "",
                            TERMS.text(
                                "foreign-standard",
                                Text.of(standard),
                                method.declaration().standard().name()))
                        .at(Address.of(RecordFields.STANDARD))));
    return new Evaluation(test, Optional.of(method), sheet, outcome.with(added));
  }

  private Evaluation recall(LabTest test) {
    Declaration bare =
        RecordFields.addTo(
            new Declaration(
                test.getMethod(),
                test.getMethodVersion(),
                Text.of(test.getMethod()),
                new Standard(Text.EMPTY, "", ""),
                List.of(),
                List.of(),
                List.of(),
                List.of()));
    Outcome saved =
        Snapshots.recall(test)
            .with(
                List.of(
                    Finding.warning("", TERMS.text("method-missing", Text.of(test.getMethod())))));
    return new Evaluation(
        test, Optional.empty(), new Sheet(bare, new TestData(test, bare, this)), saved);
  }
}
