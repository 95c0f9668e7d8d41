package org.gruntlab.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.Rejection;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.io.sheet.SheetImporter;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.unit.Units;
import org.gruntlab.model.Apparatus;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.ModelPackage;
import org.gruntlab.model.Sample;

/** Makes seeded edits of every kind that the workbench offers. */
final class RandomEdits {
  private static final List<String> TYPED =
      List.of(
          "",
          "0",
          "1,5",
          "12.25",
          "-3",
          "1e300",
          "NP",
          "<0.1",
          "=1+1",
          "a;b%3B'",
          "<&\"]]>",
          "two\nlines",
          "\\u0041 \u0001",
          "Щебень 😀",
          "→ physical",
          "→ uniaxial / BH-2 / 203");

  private final OpenProject open;
  private final SiteEdits site;
  private final Random random;
  private final List<Edit> kinds = new ArrayList<>();

  private interface Edit {
    void make() throws Rejection, FileException;
  }

  RandomEdits(OpenProject open, long seed) {
    this.open = open;
    site = new SiteEdits(open);
    random = new Random(seed);
    addTreeEdits();
    addTestEdits();
  }

  /** Some are refused, which must leave nothing behind. */
  void next() {
    try {
      pick(kinds).make();
    } catch (Rejection | FileException refused) {
      // As the workbench would say so, and go on.
    }
  }

  private void addTreeEdits() {
    kinds.add(() -> site.addBorehole(typed()));
    kinds.add(() -> site.addSample(any(Borehole.class), typed()));
    kinds.add(() -> site.addElement(typed()));
    kinds.add(() -> site.addApparatus(typed()));
    kinds.add(() -> site.addTest(any(Sample.class), any(LabTest.class).getMethod()));
    kinds.add(() -> site.rename(named(), typed()));
    kinds.add(() -> site.duplicate(named()));
    kinds.add(() -> site.delete(List.of(named())));
    kinds.add(() -> site.move(List.of(any(Sample.class)), any(Borehole.class)));
    kinds.add(
        () ->
            site.move(
                List.of(any(LabTest.class)),
                random.nextBoolean() ? any(Sample.class) : open.project()));
    kinds.add(() -> site.assignElement(List.of(any(Sample.class)), typed()));
    kinds.add(
        () -> site.set(any(Sample.class), ModelPackage.Literals.SAMPLE__DEPTH_METRES, typed()));
    kinds.add(() -> site.set(open.project(), ModelPackage.Literals.PROJECT__SITE, typed()));
    kinds.add(
        () ->
            site.setLayers(
                any(Borehole.class),
                List.of(
                    new SiteEdits.LayerCell(
                        random.nextInt(5),
                        pick(ModelPackage.Literals.LAYER.getEStructuralFeatures()),
                        typed()))));
    kinds.add(
        () -> site.approve(List.of(any(LabTest.class), any(LabTest.class)), random.nextInt(3) > 0));
    kinds.add(
        () -> {
          String sheet = Run.SHEET.replace("0.46", pick(List.of("0.44", "0.45", "0.47", "typo")));
          open.importAll(
              List.of(
                  new SheetImporter()
                      .read(
                          new SourceFile(Path.of("a.csv"), sheet.getBytes(StandardCharsets.UTF_8)),
                          Demo.INSTALLATION.methods())));
        });
  }

  private void addTestEdits() {
    onTest(edits -> edits.setField(pick(declaration(edits).fields()), typed()));
    onTest(
        edits -> {
          if (pick(declaration(edits).fields()) instanceof NumberField number) {
            edits.setUnit(number, pick(Units.alike(number.unit())));
          }
        });
    onTable(
        (edits, table) -> edits.setCells(table, List.of(cell(table), cell(table), cell(table))));
    onTable((edits, table) -> edits.addColumn(table, pick(table.columns())));
    onTable((edits, table) -> edits.insertRow(table, row()));
    onTable((edits, table) -> edits.deleteRows(table, Set.of(row())));
    onTable(
        (edits, table) ->
            edits.exclude(table, new TreeSet<>(List.of(row(), row())), random.nextInt(3) > 0));
  }

  private void onTest(Consumer<TestEdits> edit) {
    kinds.add(
        () ->
            Optional.of(new TestEdits(open, any(LabTest.class)))
                .filter(TestEdits::isAllowed)
                .ifPresent(edit));
  }

  private void onTable(BiConsumer<TestEdits, Table> edit) {
    onTest(
        edits -> {
          if (!declaration(edits).tables().isEmpty()) {
            edit.accept(edits, pick(declaration(edits).tables()));
          }
        });
  }

  private Declaration declaration(TestEdits edits) {
    return open.evaluate(edits.test()).declaration();
  }

  private TestEdits.Typed cell(Table table) {
    return new TestEdits.Typed(row(), pick(table.columns()), typed());
  }

  private int row() {
    return random.nextInt(12);
  }

  private String typed() {
    return pick(TYPED);
  }

  private EObject named() {
    Class<? extends EObject> type =
        pick(
            List.of(
                Borehole.class,
                Sample.class,
                Sample.class,
                LabTest.class,
                LabTest.class,
                GeoElement.class,
                Apparatus.class));
    return any(type);
  }

  private <T> T any(Class<T> type) {
    List<T> all = new ArrayList<>();
    open.project()
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (type.isInstance(object)) {
                all.add(type.cast(object));
              }
            });

    return pick(all);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
