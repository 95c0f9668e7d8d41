package org.gruntlab.core.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.plugins.GuardedMethod;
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

  /** Enough to keep every core busy, and few enough to hold their inputs at once. */
  private static final int BATCH = 128;

  private final Methods methods;
  private final Details details = new Details();
  private final Map<LabTest, Evaluation> done = new HashMap<>();
  private final Map<String, Set<LabTest>> dependantsById = new HashMap<>();
  private final Map<LabTest, Computed> lastComputed = new HashMap<>();
  private final Set<LabTest> running = new HashSet<>();

  /** A method is a pure function, so its outcome holds for as long as its inputs do. */
  private record Computed(TestData inputs, Outcome outcome) {}

  /** A test that has been read from the project, so that any thread may compute it. */
  private record Task(
      LabTest test, InstalledMethod method, TestData data, Sheet sheet, Optional<Outcome> known) {
    /** A plugin need not be safe for threads. */
    boolean isBuiltIn() {
      return !(method.method() instanceof GuardedMethod);
    }
  }

  public Evaluator(Methods methods) {
    this.methods = methods;
  }

  public Evaluation evaluate(LabTest test) {
    Evaluation evaluation = done.get(test);
    if (evaluation == null) {
      evaluation =
          prepare(test).map(task -> finish(task, compute(task))).orElseGet(() -> recall(test));
      done.put(test, evaluation);
    }
    return evaluation;
  }

  /** What is known of a test without computing it. */
  public Optional<Evaluation> known(LabTest test) {
    return Optional.ofNullable(done.get(test));
  }

  /** Evaluates many tests, on all cores. */
  public void evaluateAll(List<LabTest> tests) {
    for (int start = 0; start < tests.size(); start += BATCH) {
      List<LabTest> batch = tests.subList(start, Math.min(tests.size(), start + BATCH));

      List<Task> prepared =
          batch.stream()
              .filter(test -> !done.containsKey(test))
              .flatMap(test -> prepare(test).stream())
              .toList();
      // Following a link has evaluated some of them already.
      List<Task> tasks =
          prepared.stream()
              .filter(task -> task.isBuiltIn() && !done.containsKey(task.test()))
              .toList();
      List<Outcome> outcomes = tasks.parallelStream().map(this::compute).toList();
      IntStream.range(0, tasks.size())
          .forEach(at -> done.put(tasks.get(at).test(), finish(tasks.get(at), outcomes.get(at))));
      batch.forEach(this::evaluate);
    }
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

  /** Nothing if the test's method is not installed. */
  private Optional<Task> prepare(LabTest test) {
    running.add(test);
    try {
      return methods
          .byId(test.getMethod())
          .map(
              method -> {
                TestData data = new TestData(test, method.declaration(), this);
                return new Task(
                    test,
                    method,
                    data,
                    new Sheet(method.declaration(), data),
                    Optional.ofNullable(lastComputed.get(test))
                        .filter(last -> last.inputs().isSameAs(data))
                        .map(Computed::outcome));
              });
    } finally {
      running.remove(test);
    }
  }

  private Outcome compute(Task task) {
    Supplier<Outcome> run = () -> task.method().method().run(task.sheet());
    try {
      return task.known()
          .orElseGet(
              () ->
                  task.isBuiltIn()
                      ? details.lighten(task.test(), task.data().size(), run.get(), run)
                      : run.get());
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return Outcome.of(
          List.of(
              Finding.error(
                  "",
                  TERMS.text(
                      "method-failed", Text.of(task.method().id()), Text.of(e.toString())))));
    }
  }

  private Evaluation finish(Task task, Outcome outcome) {
    LabTest test = task.test();
    InstalledMethod method = task.method();
    TestData data = task.data();
    Sheet sheet = task.sheet();
    lastComputed.put(test, new Computed(data, outcome));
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
