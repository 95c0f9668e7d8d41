package org.gruntlab.io.ags.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Text;

/** Checks a file against the format rules of AGS4. */
public final class FormatRules {
  private final Optional<Map<String, AgsGroup>> standard;

  private FormatRules(Optional<Map<String, AgsGroup>> standard) {
    this.standard = standard;
  }

  /** The rules that need no dictionary. The others are listed as not checked. */
  public static FormatRules withoutDictionary() {
    return new FormatRules(Optional.empty());
  }

  /** All rules, with the standard dictionary of an AGS4 file. */
  public static FormatRules with(SourceFile dictionary) throws FileException {
    Map<String, AgsGroup> groups =
        new LineRules(new Breaches(dictionary.path(), new ArrayList<>()))
            .read(dictionary.content(), DecodedText.read(dictionary, new ArrayList<>()));
    if (new AgsDictionary().with(groups).keys("LOCA").isEmpty()) {
      throw new FileException(dictionary.path(), 0, Breaches.CAPTIONS.text("not-a-dictionary"));
    }
    return new FormatRules(Optional.of(groups));
  }

  /** A warning for each breach, in the order of the lines. */
  public List<Problem> check(SourceFile file, String text) {
    Breaches breaches = new Breaches(file.path(), new ArrayList<>());
    Map<String, AgsGroup> groups = new LineRules(breaches).read(file.content(), text);
    new ContentRules(groups, breaches).check();
    standard.ifPresent(
        known ->
            new DictionaryRules(groups, new AgsDictionary().with(known).with(groups), breaches)
                .check());
    List<Problem> problems = breaches.problems();
    problems.sort(Comparator.comparingInt(Problem::line));
    if (standard.isEmpty()) {
      problems.add(
          new Problem(
              file.path(),
              0,
              Finding.info(
                  "",
                  Breaches.CAPTIONS.text(
                      "not-checked", Text.of(String.join(", ", DictionaryRules.RULES))))));
    }
    return problems;
  }
}
