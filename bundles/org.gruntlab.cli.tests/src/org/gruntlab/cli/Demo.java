package org.gruntlab.cli;

import java.util.List;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.evaluate.Evaluator;
import org.gruntlab.core.importing.Importers;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.model.LabTest;

/** The demo as a project, for tests that hold for every method. */
final class Demo {
  static final Installation INSTALLATION = Installation.load();

  private Demo() {}

  static OpenProject open() throws FileException {
    return OpenProject.of(
        new Importers(INSTALLATION).readAll(List.of(Installation.demoFolder())),
        INSTALLATION.methods());
  }

  /** With no outcome remembered from before. */
  static Evaluation evaluate(LabTest test) {
    return new Evaluator(INSTALLATION.methods()).evaluate(test);
  }
}
