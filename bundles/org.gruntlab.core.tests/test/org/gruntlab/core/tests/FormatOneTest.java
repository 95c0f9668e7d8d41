package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Change;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.Entry;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Layer;
import org.gruntlab.model.ModelPackage;
import org.gruntlab.model.Project;
import org.gruntlab.model.Revision;
import org.gruntlab.model.Sample;
import org.gruntlab.model.SavedFinding;
import org.gruntlab.model.SavedResult;
import org.gruntlab.model.TestStatus;
import org.gruntlab.model.Treatment;
import org.gruntlab.model.data.Datum;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every release must open this file, which was written by hand. Never make it anew. */
class FormatOneTest {
  static final Path FILE =
      Path.of(
          System.getProperty("gruntlab.root"),
          "bundles/org.gruntlab.core.tests/projects/format-1.gruntlab");

  private Project project;
  private Sample sample;
  private LabTest shear;

  @BeforeEach
  void read() throws FileException {
    project = ProjectFile.read(FILE);
    sample = Projects.samples(project).getFirst();
    shear = sample.getTests().getFirst();
  }

  /** A feature that a later format adds belongs in a file of that format. */
  @Test
  void itUsesEveryClassAndFeatureOfTheModel() {
    Set<EObject> unused = new HashSet<>();
    ModelPackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof EStructuralFeature
                  || part instanceof EClass type && !type.isAbstract()) {
                unused.add(part);
              }
            });
    EcoreUtil.<EObject>getAllContents(List.of(project))
        .forEachRemaining(
            object -> {
              unused.remove(object.eClass());
              object.eClass().getEAllStructuralFeatures().stream()
                  .filter(object::eIsSet)
                  .forEach(unused::remove);
            });
    assertEquals(Set.of(), unused);
  }

  @Test
  void theSite() {
    assertEquals(
        List.of("project", "Мост & \"дамба\"", "two\nlines \\ \u0001"),
        List.of(project.getId(), project.getSite(), project.getOrganisation()));
    Borehole hole = project.getBoreholes().getFirst();
    assertEquals(
        List.of("BH-1", 10.5, -20.25, 101.0, 12.0, 3.5),
        List.of(
            hole.getName(),
            hole.getEastingMetres(),
            hole.getNorthingMetres(),
            hole.getElevationMetres(),
            hole.getDepthMetres(),
            hole.getWaterLevelMetres()));
    GeoElement element = project.getElements().getFirst();
    assertEquals(
        List.of("2а", "тугопластичный"), List.of(element.getName(), element.getDescription()));
    Layer layer = hole.getLayers().getFirst();
    assertEquals(
        List.of(0.0, 4.2, "Суглинок", "loam", element),
        List.of(
            layer.getTopMetres(),
            layer.getBaseMetres(),
            layer.getDescription(),
            layer.getLegend(),
            layer.getElement()));
    assertEquals(
        List.of("7", "L-7", "U", 2.0, 2.3, "brown", element),
        List.of(
            sample.getName(),
            sample.getLabReference(),
            sample.getKind(),
            sample.getDepthMetres(),
            sample.getBaseMetres(),
            sample.getDescription(),
            sample.getElement()));
    Treatment treatment = element.getTreatments().getFirst();
    assertEquals("direct-shear", treatment.getCharacteristic());
    assertEquals(List.of(shear, project.getCalculations().getFirst()), treatment.getExcluded());
    assertEquals(Datum.of(0.95), Stored.entry(treatment, "confidence").orElseThrow().getValue());
    assertEquals(
        "calibration",
        Projects.apparatus(project, "ПСГ № 1")
            .orElseThrow()
            .getCalibrations()
            .getFirst()
            .getMethod());
  }

  @Test
  void theInputs() {
    assertEquals(
        List.of("1", "direct-shear", 1, TestStatus.APPROVED),
        List.of(shear.getNumber(), shear.getMethod(), shear.getMethodVersion(), shear.getStatus()));
    Entry diameter = Stored.entry(shear, "diameter").orElseThrow();
    assertEquals(List.of("mm", Datum.of(71.4)), List.of(diameter.getUnit(), diameter.getValue()));
    assertEquals(Datum.of("a;b 5%"), Stored.entry(shear, "remark").orElseThrow().getValue());
    DataTable readings = Stored.table(shear, "readings").orElseThrow();
    DataColumn stress = Stored.column(readings, "shear_stress").orElseThrow();
    assertEquals("kPa", stress.getUnit());
    assertEquals(
        List.of(Datum.of(60), Datum.of(110), Datum.NONE, Datum.of("<0.1")),
        stress.getCells().toList());
    assertEquals(
        Datum.of(400), Stored.column(readings, "normal_stress").orElseThrow().getCells().get(3));
    assertEquals(List.of(2, 3), readings.getExcludedRows());
  }

  @Test
  void theEvidence() {
    Change change = shear.getChanges().getFirst();
    assertEquals(
        List.of(
            "first author",
            Instant.parse("2026-03-11T09:30:00Z"),
            "readings",
            1,
            "shear_stress",
            "101 kPa",
            "110 kPa"),
        List.of(
            change.getAuthor(),
            change.getTime(),
            change.getTable(),
            change.getRow(),
            change.getKey(),
            change.getBefore(),
            change.getAfter()));
    Revision revision = shear.getRevisions().getFirst();
    assertEquals(
        List.of(1.9, "first.csv", Datum.of(7)),
        List.of(
            revision.getDepthMetres(),
            revision.getSource().getName(),
            revision.getEntries().getFirst().getValue()));
    assertEquals("второй.csv", shear.getSource().getName());
    assertEquals("second\n", new String(shear.getSource().getContent(), StandardCharsets.UTF_8));
    SavedResult phi = shear.getSnapshot().getResults().getFirst();
    assertEquals(
        List.of("phi", "Angle", "Угол", "φ", "deg", 26.565, "26.6", "26,6"),
        List.of(
            phi.getKey(),
            phi.getEnglish(),
            phi.getRussian(),
            phi.getSymbol(),
            phi.getUnit(),
            phi.getAmount(),
            phi.getEnglishText(),
            phi.getRussianText()));
    SavedFinding finding = shear.getSnapshot().getFindings().getFirst();
    assertEquals(
        List.of("WARNING", "5.1.1.3", "Too few", "Мало"),
        List.of(
            finding.getSeverity(),
            finding.getClause(),
            finding.getEnglish(),
            finding.getRussian()));
  }

  @Test
  void theResults() {
    OpenProject open = new OpenProject(project, Fixture.BENCH.installation().methods());
    // tg φ = (110 − 60)/(200 − 100)
    new Checked(open.evaluate(shear)).assertText("phi", "26.6");
    new Checked(open.evaluate(project.getCalculations().getFirst()))
        .assertText("load", "410")
        .assertText("class", "firm");
  }
}
