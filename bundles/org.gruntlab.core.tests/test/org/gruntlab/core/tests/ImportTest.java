package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.Stored;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.Project;
import org.gruntlab.model.data.Datum;
import org.junit.jupiter.api.Test;

class ImportTest {
  private final Fixture project = new Fixture();

  @Test
  void theSameFileTwiceAddsNothing() throws FileException {
    project.take(Fixture.sheet("1", "110", ""));
    assertEquals(1, project.take(Fixture.sheet("1", "110", "")).unchanged().size());
    assertEquals(1, project.tests().size());
    assertEquals(1, project.open().project().getSources().size());
  }

  @Test
  void aCorrectedSheetUpdatesItsTestAndKeepsTheFormerReadings() throws FileException {
    project.take(Fixture.sheet("1", "110", ""));
    project.take(Fixture.sheet("1", "100", ""));
    assertEquals(1, project.tests().size());
    project.check(0).assertValue("tan_phi", 0.4, 1e-12, "1");
    DataTable former = project.tests().getFirst().getRevisions().getFirst().getTables().getFirst();
    assertEquals(
        Datum.of(110), Stored.column(former, "shear_stress").orElseThrow().getCells().get(1));
  }

  @Test
  void aSheetWithNoSampleIsAlwaysItsOwnTest() throws FileException {
    String bare = "method,direct-shear\n\nnormal_stress [kPa],shear_stress [kPa]\n100,60\n200,";
    project.take(bare + "110", bare + "100");
    assertEquals(2, project.tests().size());
  }

  @Test
  void oneBadSheetLeavesTheProjectAsItWas() throws FileException {
    project.take(Fixture.sheet("1", "110", ""));
    Project before = EcoreUtil.copy(project.open().project());
    FileException refusal =
        assertThrows(
            FileException.class,
            () -> project.take(Fixture.sheet("1", "90", ""), Fixture.sheet("2", "1l0", "")));
    assertEquals("1.csv:8", refusal.problem().file() + ":" + refusal.problem().line());
    assertTrue(EcoreUtil.equals(before, project.open().project()));
    project.check(0).assertValue("tan_phi", 0.5, 1e-12, "1");
  }

  @Test
  void twoVersionsOfATestInOneImportAreRefused() {
    assertThrows(
        FileException.class,
        () -> project.take(Fixture.sheet("1", "110", ""), Fixture.sheet("1", "100", "")));
    assertEquals(List.of(), project.tests());
  }

  @Test
  void anImportIsOneUndoStep() throws FileException {
    project.take(Fixture.sheet("1", "110", "element,2"), Fixture.sheet("2", "100", ""));
    project.open().history().undo();
    assertEquals(List.of(), project.open().project().eContents());
  }
}
