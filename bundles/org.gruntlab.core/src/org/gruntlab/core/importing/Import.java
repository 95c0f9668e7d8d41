package org.gruntlab.core.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.gruntlab.core.Problem;
import org.gruntlab.core.project.Models;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;

/**
 * What an importer made of one file.
 *
 * @param content a project of its own, whose objects move into the user's
 * @param lines where each test's inputs stand in the file
 * @param notes what was mended, skipped or assumed
 * @param joined the other files that went into it, which are kept as evidence too
 */
public record Import(
    SourceFile file,
    Kind kind,
    Project content,
    SequencedMap<LabTest, Lines> lines,
    List<Problem> notes,
    List<SourceFile> joined) {
  public Import(
      SourceFile file,
      Kind kind,
      Project content,
      SequencedMap<LabTest, Lines> lines,
      List<Problem> notes) {
    this(file, kind, content, lines, notes, List.of());
  }

  /** An import with nothing in it yet. */
  public static Import empty(List<SourceFile> files, Kind kind) {
    return new Import(
        files.getFirst(),
        kind,
        Models.project(),
        new LinkedHashMap<>(),
        new ArrayList<>(),
        files.subList(1, files.size()));
  }

  /** How strictly a file is taken. */
  public enum Kind {
    /** Typed for its tests, so it is refused if one of them has an error. Samples match by name. */
    SHEET,
    /** A sheet made by a mapping, so that the same file may give other inputs the next time. */
    MAPPED,
    /** A list of boreholes, layers or samples. */
    SITE,
    /**
     * A whole site, in which some tests may well give no result. Samples match by their full key.
     */
    ARCHIVE;

    boolean isSheet() {
      return this == SHEET || this == MAPPED;
    }
  }
}
