package org.gruntlab.io.ags;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.io.ags.format.FormatRules;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.io.text.Tally;

/** Finds the broken format rules of AGS4 files. */
public final class AgsCheck {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern FOREIGN_WORD = Pattern.compile("\\P{ASCII}{2}");

  private final FormatRules rules;

  private AgsCheck(FormatRules rules) {
    this.rules = rules;
  }

  /** Without a standard dictionary, the rules that need one are listed as not checked. */
  public static AgsCheck with(Optional<Path> dictionary) throws FileException {
    return new AgsCheck(
        dictionary.isPresent()
            ? FormatRules.with(SourceFile.read(dictionary.get()))
            : FormatRules.withoutDictionary());
  }

  /** Has no findings for a file that cannot be read: whoever imports it reports that. */
  public List<Problem> check(Path file) {
    return check(file, Optional.empty());
  }

  /** The same, in the encoding that the user named, if any. */
  public List<Problem> check(Path file, Optional<Charset> encoding) {
    try {
      if (!Files.isRegularFile(file)) {
        return List.of();
      }
      SourceFile source = SourceFile.read(file, encoding);
      // The rules split the whole text, so it must be within the limits.
      Tally.checkCells(file, DecodedText.read(source, new ArrayList<>()), ',');
      return check(source);
    } catch (FileException e) {
      return List.of();
    }
  }

  /** Findings with a clause such as {@code AGS 10a}; none for a file that is not AGS4 at all. */
  public List<Problem> check(SourceFile file) {
    return DecodedText.of(file)
        .map(
            decoded ->
                isWestern(decoded)
                    ? DecodedText.withLineFeeds(new String(file.content(), WESTERN))
                    : decoded.text())
        .filter(text -> new AgsImporter().recognises(file) && !AgsFile.isAgs3(text))
        .map(text -> rules.check(file, text))
        .orElse(List.of());
  }

  /** Where no word shows another alphabet, a guess at one must not make a breach of rule 1. */
  private static boolean isWestern(DecodedText decoded) {
    return decoded.guessed().isPresent() && !FOREIGN_WORD.matcher(decoded.text()).find();
  }
}
