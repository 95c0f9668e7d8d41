package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Account;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Stored;
import org.gruntlab.io.ags.AgsImporter;
import org.gruntlab.io.sheet.SheetImporter;
import org.gruntlab.io.site.SiteImporter;
import org.gruntlab.io.table.AsisImporter;
import org.gruntlab.io.table.TableMapping;
import org.gruntlab.methods.soil.consolidation.Consolidation;
import org.gruntlab.methods.soil.oedometer.Oedometer;
import org.gruntlab.methods.soil.shear.DirectShear;
import org.gruntlab.methods.soil.triaxial.Triaxial;
import org.gruntlab.model.data.Datum;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;

/** Every reader with the soil methods, and a folder to write files into. */
record Laboratory(Path folder) {
  static final Installation INSTALLATION =
      new Installation(
          Bench.of(new DirectShear(), new Oedometer(), new Consolidation(), new Triaxial())
              .installation()
              .methods(),
          List.of(new AgsImporter(), new SheetImporter(), new AsisImporter(), new SiteImporter()));

  /** A file whose lines are parted by a backslash. */
  Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('\\', '\n'));
  }

  /** A mapping from its saved form, with a backslash between lines. */
  TableMapping mapping(String lines) throws IOException, FileException {
    return TableMapping.read(file("test.mapping", lines));
  }

  Batch batch(String mapping, Path... inputs) throws IOException, FileException {
    return Batch.read(INSTALLATION, List.of(inputs), mapping(mapping).reading(INSTALLATION));
  }

  Checked run(String mapping, Path... inputs) throws IOException, FileException {
    return only(batch(mapping, inputs));
  }

  Account importInto(OpenProject open, String mapping, Path... inputs)
      throws IOException, FileException {
    return open.importAll(mapping(mapping).reading(INSTALLATION).readAll(List.of(inputs)));
  }

  static OpenProject project() {
    return new OpenProject(Models.project(), INSTALLATION.methods());
  }

  static Checked only(Batch batch) {
    assertEquals(List.of(), batch.failures());
    List<Batch.Item> items = batch.items(test -> true);
    assertEquals(1, items.size());
    return new Checked(items.getFirst().evaluation());
  }

  static List<Datum> stored(Checked test, String column) {
    return Stored.column(test.evaluation().test().getTables().getFirst(), column)
        .orElseThrow()
        .getCells()
        .toList();
  }

  static List<Datum> numbers(double... values) {
    return DoubleStream.of(values).mapToObj(Datum::of).toList();
  }

  static void assertSays(List<Problem> problems, String words) {
    List<String> said = problems.stream().map(problem -> problem.text().english()).toList();
    assertTrue(said.stream().anyMatch(line -> line.contains(words)), said::toString);
  }
}
