package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.Rejection;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.model.Sample;
import org.gruntlab.model.TestStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sample 2 takes its friction from the cohesion of sample 1, which is 10 kPa. */
class EditTest {
  private final Fixture project = new Fixture();

  @BeforeEach
  void importTwoLinkedTests() throws FileException {
    project.take(
        Fixture.sheet("1", "110", ""),
        Fixture.sheet("2", "100", "friction,→ direct-shear / BH1 / 1 : c"));
  }

  private void assertCohesionKpa(int test, double expected) {
    project.check(test).assertValue("c", expected, 1e-9, "kPa");
  }

  @Test
  void aChangedReadingMovesItsDependantsAndStaysOnRecord() {
    assertCohesionKpa(1, 10);
    project.typeShear(0, 1, "115,0");
    assertCohesionKpa(0, 5);
    assertCohesionKpa(1, 15);
    assertEquals("110 kPa", project.tests().getFirst().getChanges().getFirst().getBefore());
    project.open().history().undo();
    assertCohesionKpa(1, 10);
    project.open().history().redo();
    assertCohesionKpa(1, 15);
  }

  @Test
  void aChangeElsewhereRunsNoMethodAgain() throws Rejection {
    List<Result> before = project.check(1).outcome().results();
    project.site().addBorehole("BH9");
    assertSame(before, project.check(1).outcome().results());
  }

  @Test
  void aTypoIsKeptAndStopsWhatDependsOnIt() {
    project.typeShear(0, 1, "11o");
    project.check(0).assertNoResult("c").assertFinding(Severity.ERROR, "11o");
    project.check(1).assertNoResult("c").assertFinding(Severity.ERROR, "gives no result");
  }

  @Test
  void aCycleIsAnErrorUntilItIsUndone() {
    project
        .edits(0)
        .setField(
            project.check(0).evaluation().declaration().field("friction").orElseThrow(),
            "-> direct-shear/BH1/2:c");
    project.check(0).assertNoResult("c");
    project.check(1).assertNoResult("c").assertFinding(Severity.ERROR, "depends on this one");
    project.open().history().undo();
    assertCohesionKpa(1, 10);
  }

  @Test
  void aLinkKeepsItsTargetThroughRenamesAndCopies() throws Rejection {
    Sample first = Projects.sample(project.tests().getFirst()).orElseThrow();
    project.site().rename(first, "7/a");
    project.site().rename(first.eContainer(), "BH2");
    project.site().duplicate(project.tests().getFirst());
    project.typeShear(1, 1, "101");
    assertCohesionKpa(2, 10);
  }

  @Test
  void aLinkToADeletedTestBreaks() throws Rejection {
    project.site().delete(List.of(project.tests().getFirst()));
    project.check(0).assertNoResult("c").assertFinding(Severity.ERROR, "names no test");
  }

  @Test
  void aNameIsNotGivenTwice() {
    Sample second = Projects.sample(project.tests().getLast()).orElseThrow();
    assertThrows(Rejection.class, () -> project.site().rename(second, "1"));
    assertEquals("2", second.getName());
  }

  @Test
  void anExcludedRowStaysAndFollowsInsertions() {
    project
        .edits(0)
        .setCells(
            project.readings(),
            List.of(
                new TestEdits.Typed(2, project.readings().column("specimen").orElseThrow(), "3"),
                new TestEdits.Typed(
                    2, project.readings().column("normal_stress").orElseThrow(), "300"),
                new TestEdits.Typed(
                    2, project.readings().column("shear_stress").orElseThrow(), "999")));
    project.edits(0).exclude(project.readings(), Set.of(2), true);
    project.edits(0).insertRow(project.readings(), 0);
    assertCohesionKpa(0, 10);
    assertEquals(4, Stored.rowCount(project.tests().getFirst().getTables().getFirst()));
  }

  @Test
  void anApprovedTestIsFlaggedOnceItsResultMoves(@TempDir Path folder)
      throws Rejection, FileException {
    project.site().approve(List.of(project.tests().getLast()), true);
    assertFalse(project.edits(1).isAllowed());
    assertThrows(
        Rejection.class, () -> project.site().delete(project.open().project().getBoreholes()));
    project.typeShear(0, 1, "115");
    project.open().saveAs(folder.resolve("a.gruntlab"));
    new Fixture(
            OpenProject.read(folder.resolve("a.gruntlab"), Fixture.BENCH.installation().methods()))
        .check(1)
        .assertFinding(Severity.WARNING, "approved 0.010, now 0.015");
  }

  @Test
  void aTestWithAnErrorCannotBeApproved() {
    project.typeShear(1, 1, "x");
    assertThrows(Rejection.class, () -> project.site().approve(project.tests(), true));
    assertEquals(TestStatus.DRAFT, project.tests().getFirst().getStatus());
  }
}
