package org.gruntlab.methods.physical;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.text.Text;

/**
 * One word of a soil's name, with the comparison that chose it.
 *
 * @param id empty where the comparison adds nothing to the name
 * @param byRounding whether the unrounded value would have given another word
 */
record Word(String id, Ground reason, boolean byRounding) {
  static final String SILENT = "";

  private static final Terms TERMS = PhysicalInputs.TERMS;

  /** Every adjective of the classes has a hard or a sibilant stem, so all take the same ending. */
  private static final Pattern MASCULINE_ENDING = Pattern.compile("[ыи]й$");

  /** A word that the operator gave. */
  static Word stated(String id) {
    return new Word(id, new Ground("", Basis.READ, TERMS.text("ground.stated"), List.of()), false);
  }

  boolean isSilent() {
    return id.isEmpty();
  }

  /** Another word for the same reason. */
  Word as(String otherId) {
    return new Word(otherId, reason, byRounding);
  }

  /** This word, resting also on a comparison made before it. */
  Word after(Word earlier) {
    Ground first = earlier.reason();
    return new Word(
        id,
        new Ground(
            reason.clause(),
            reason.basis(),
            first.statement().plus("; ", reason.statement()),
            Stream.concat(first.values().stream(), reason.values().stream()).toList()),
        byRounding || earlier.byRounding());
  }

  /** The word in agreement with its noun. */
  Text text(boolean feminine) {
    Text words = TERMS.text("word." + id);
    return feminine
        ? new Text(words.english(), MASCULINE_ENDING.matcher(words.russian()).replaceFirst("ая"))
        : words;
  }

  Ground ground(boolean feminine) {
    return new Ground(
        reason.clause(),
        reason.basis(),
        text(feminine).plus(": ", reason.statement()),
        reason.values());
  }
}
