package org.gruntlab.io.ags;

import java.util.List;
import org.gruntlab.core.project.RecordFields;

/**
 * Which headings fill a text field of a test.
 *
 * @param headings whose texts are joined; the first takes the text on export
 */
record Wording(String key, List<String> headings) {
  /** What every general group tells of its test. */
  static List<Wording> of(String group) {
    return List.of(
        new Wording(RecordFields.STANDARD.key(), List.of(group + "_METH")),
        new Wording(RecordFields.ORGANISATION.key(), List.of(group + "_LAB", group + "_CRED")),
        new Wording(
            RecordFields.REMARK.key(), List.of(group + "_REM", "SPEC_PREP", group + "_CONS")));
  }
}
