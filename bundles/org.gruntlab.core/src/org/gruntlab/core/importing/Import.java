package org.gruntlab.core.importing;

import java.util.List;
import java.util.SequencedMap;
import org.gruntlab.core.Problem;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;

/**
 * What an importer made of one file.
 *
 * @param content a project of its own, whose objects move into the user's
 * @param lines where each test's inputs stand in the file
 * @param notes what was mended, skipped or assumed
 */
public record Import(
    SourceFile file,
    Kind kind,
    Project content,
    SequencedMap<LabTest, Lines> lines,
    List<Problem> notes) {
  /** How strictly a file is taken. */
  public enum Kind {
    /** Typed for its tests, so it is refused if one of them has an error. Samples match by name. */
    SHEET,
    /**
     * A whole site, in which some tests may well give no result. Samples match by their full key.
     */
    ARCHIVE
  }
}
