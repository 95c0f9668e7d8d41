package org.gruntlab.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.evaluate.CalibrationMethod;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.evaluate.Evaluator;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Merger;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Models;
import org.gruntlab.io.ags.AgsImporter;
import org.gruntlab.io.sheet.SheetImporter;
import org.gruntlab.method.Method;
import org.gruntlab.model.LabTest;

/** Some methods with the built-in readers, outside OSGi. */
public record Bench(Installation installation) {
  public static Bench of(Method... methods) {
    List<InstalledMethod> installed =
        Stream.concat(Stream.of(methods), Stream.of(new CalibrationMethod()))
            .map(method -> new InstalledMethod(method, Optional.empty()))
            .toList();
    return new Bench(
        new Installation(new Methods(installed), List.of(new AgsImporter(), new SheetImporter())));
  }

  /** Evaluates the last sheet of a text. Those before it are there to be linked to. */
  public Checked run(String sheets) {
    return new Checked(evaluate(read(sheets).getLast()));
  }

  /** Evaluates every test of files or folders, none of which may be unreadable. */
  public List<Checked> run(Path... inputs) {
    Batch batch = Batch.read(installation, List.of(inputs));
    assertEquals(List.of(), batch.failures());
    return batch.items(test -> true).stream().map(item -> new Checked(item.evaluation())).toList();
  }

  /** The tests of a text, in one project. */
  public List<LabTest> read(String sheets) {
    try {
      Import one =
          new SheetImporter()
              .read(
                  new SourceFile(Path.of("sheet.csv"), sheets.getBytes(StandardCharsets.UTF_8)),
                  installation.methods());
      Merger.gather(Models.project(), one);
      return List.copyOf(one.lines().keySet());
    } catch (FileException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  public Evaluation evaluate(LabTest test) {
    return new Evaluator(installation.methods()).evaluate(test);
  }
}
