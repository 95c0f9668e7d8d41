package org.gruntlab.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.model.Layer;
import org.gruntlab.site.audit.Audit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
  /** I_p = 13 %. */
  private static final String LOAM =
      Site.head("physical", 2) + "liquid_limit [%],31\nplastic_limit [%],18\n";

  private static List<String> audit(Site site) {
    return Audit.of(
            site.open().project().getBoreholes(),
            Projects.samples(site.open().project()),
            site.tests().stream().map(site.open()::evaluate).toList())
        .stream()
        .map(remark -> remark.finding().message().english())
        .toList();
  }

  private static Layer addLayer(Site site, double top, double base, String words) {
    Layer layer = Models.layer();
    layer.setTopMetres(top);
    layer.setBaseMetres(base);
    layer.setDescription(words);
    site.open().project().getBoreholes().getFirst().getLayers().add(layer);
    return layer;
  }

  @ParameterizedTest
  @CsvSource({
    "Песок мелкий,1",
    "Глина серая,1",
    "Супесь пластичная,1",
    "Loose clayey SAND with lumps of clay,1",
    "Firm sandy LOAM,1",
    "Суглинок с прослоями песка,0",
    "Firm sandy CLAY. Sand is fine,0",
    "Firm brown LOAM,0",
    "Насыпной грунт: песок,0",
    "MADE GROUND: brown SAND,0",
    "Морена,0"
  })
  void aNameThatContradictsTheLayer(String words, int remarks) {
    Site site = Site.of(LOAM);
    addLayer(site, 0, 5, words);
    assertEquals(remarks, audit(site).size());
  }

  @Test
  void layersAndWaterThatDoNotFitTheirBorehole() {
    Site site = Site.of(LOAM);
    addLayer(site, 0, 3, "");
    addLayer(site, 2.5, 5, "");
    addLayer(site, 6, 9, "");
    site.open().project().getBoreholes().getFirst().setDepthMetres(8.0);
    site.open().project().getBoreholes().getFirst().setWaterLevelMetres(117.5);
    assertEquals(
        List.of(
            "In borehole B the layers overlap from 2.5 m to 3 m.",
            "Borehole B has no layer from 5 m to 6 m.",
            "The layers of borehole B reach 9 m, and it ends at 8 m.",
            "The water level of borehole B is 117.5 m deep, and it ends at 8 m. Give a depth, not an elevation."),
        audit(site));
  }

  @ParameterizedTest
  @CsvSource({"C-1,С-1,2", "ИГЭ-1,1,2", "игэ 2а,2-a,2", "1-1,11,0", "1,1а,0", "1.1,11,0"})
  void boreholesAndElementsWhoseNamesLookAlike(String one, String other, int remarks) {
    String sheet =
        "method,physical\nborehole,%1$s\nsample,%2$d\nelement,%1$s\nwater_content [%%],20\n";
    assertEquals(
        remarks, audit(Site.of(sheet.formatted(one, 1) + sheet.formatted(other, 2))).size());
  }

  @Test
  void aSampleOnABoundaryMayBeOfEitherLayer() {
    Site site = Site.of(LOAM);
    addLayer(site, 0, 2, "Суглинок");
    addLayer(site, 2, 5, "Песок");
    assertEquals(List.of(), audit(site));
  }

  @Test
  void aSampleOutsideItsBoreholeOrItsElement() {
    Site site = Site.of(LOAM);
    Layer layer = addLayer(site, 0, 1.5, "");
    assertEquals(
        List.of("Sample 2 of borehole B reaches 2 m, and the borehole ends at 1.5 m."),
        audit(site));
    layer.setBaseMetres(3.0);
    layer.setElement(Models.elementIn(site.open().project(), "7"));
    assertEquals(
        List.of("Sample 2 of borehole B is assigned to element 1, and its layer to element 7."),
        audit(site));
  }

  @Test
  void saturationAcrossTwoTests() {
    // S_r = 0.25·2.7/e: 1.125 at the shear test's own e of 0.6.
    String physical =
        Site.head("physical", 1)
            + "water_content [%],25\ndensity [g/cm3],1.9\nparticle_density [g/cm3],2.7\n";
    assertTrue(
        audit(Site.of(physical + Site.shear(1, "e0,0.6", "60/100/140")))
            .getFirst()
            .contains("1.13"));
    assertEquals(List.of(), audit(Site.of(physical + Site.shear(1, "e0,0.675", "60/100/140"))));
  }

  @Test
  void identicalReadings() {
    String first = Site.shear(1, "", "62/98/141");
    assertEquals(
        List.of("The readings are the same as those of borehole B, sample 1, 1.00 m, test 1."),
        audit(Site.of(first + Site.shear(2, "", "62/98/141"))));
    assertEquals(List.of(), audit(Site.of(first + Site.shear(2, "", "62/98/142"))));
  }
}
