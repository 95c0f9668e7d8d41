package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.io.ags.AgsCheck;
import org.gruntlab.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule is broken by one change of the demo's file, which keeps them all. */
class AgsRulesTest {
  private static final String DEMO = Folders.read(Folders.demo("site.ags"));

  /** The demo's own headings, with the first of each group as its key. */
  private static String dictionary() {
    List<String> rows =
        new ArrayList<>(List.of("HEADING,GEOL,LOCA_ID,KEY,", "HEADING,GEOL,GEOL_TOP,KEY,"));
    Pattern.compile("\"GROUP\",\"(\\w+)\"\r\n\"HEADING\",(.*)")
        .matcher(DEMO)
        .results()
        .forEach(
            group -> {
              rows.add(
                  "GROUP,"
                      + group.group(1)
                      + ",,,"
                      + (group.group(1).matches("GEOL|WSTG") ? "LOCA" : "-"));
              List<String> headings = List.of(group.group(2).replace("\"", "").split(","));
              headings.forEach(
                  heading ->
                      rows.add(
                          "HEADING,"
                              + group.group(1)
                              + ","
                              + heading
                              + ","
                              + (heading.equals(headings.getFirst())
                                  ? "KEY+REQUIRED,"
                                  : "OTHER,")));
            });
    return AgsBench.group(
        "DICT",
        "DICT_TYPE,DICT_GRP,DICT_HDNG,DICT_STAT,DICT_PGRP",
        ",,,,",
        rows.toArray(String[]::new));
  }

  private static AgsCheck check(Path folder) throws IOException, FileException {
    return AgsCheck.with(
        Optional.of(Files.writeString(folder.resolve("dictionary.ags"), dictionary())));
  }

  @Test
  void theDemoKeepsTheRules(@TempDir Path folder) throws IOException, FileException {
    assertEquals(List.of(), check(folder).check(AgsBench.file(DEMO)));
  }

  @Test
  void withoutADictionaryItsRulesAreListed() throws FileException {
    List<Problem> found = AgsCheck.with(Optional.empty()).check(AgsBench.file(DEMO));
    assertEquals(1, found.size());
    AgsBench.assertNote(found, "note: not checked, wholly or in part: AGS rules 7, 9, 10a");
  }

  @Test
  void anotherFileIsNoDictionary() {
    assertThrows(FileException.class, () -> AgsCheck.with(Optional.of(Folders.demo("site.ags"))));
  }

  /** An apostrophe stands for a quotation mark, and ¶ for CR LF. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      1;5;Synthetic data;Учебные
      2;1;'DATA','DEMO';'NOTE','DEMO'
      2a;5;demo'¶;demo'↓
      2b;1;'TYPE','ID','X'¶;``
      3;5;'DATA','DEMO';'DATUM','DEMO'
      4;5;'DATA','DEMO',;'DATA',
      5;5;Synthetic data;2' of data
      6;5;Synthetic data;Synthetic¶data
      7;2;'PROJ_ID','PROJ_MEMO';'PROJ_MEMO','PROJ_ID'
      8;33;'142.30';'142.3'
      8;11;2026-03-02;2026-02-30
      9;2;PROJ_MEMO;PROJ_NOTE
      10a;34;'BH-2','1042.00';'BH-1','1042.00'
      10b;5;'DEMO';''
      10c;44;'BH-1','0.00';'BH-9','0.00'
      11a;11;'|';''
      11b;11;'+';''
      11c;5;'TYPE','ID','X';'TYPE','ID','RL'
      13;0;'PROJ';'PROX'
      14;0;'TRAN';'TRAX'
      15;31;'','m','m','m','m';'','ft','m','m','m'
      16;5;'TYPE','ID','X';'TYPE','PA','X'
      17;4;'TYPE','ID','X';'TYPE','ID','XN'
      18;2;PROJ_MEMO;PROJ_NOTE
      19;1;'PROJ';'Proj'
      19a;2;PROJ_MEMO;PROJ_MEMOS
      19b;2;PROJ_MEMO;LOCA_MEMO
      20;5;PROJ_MEMO;FILE_FSET
      """)
  void aBreachIsFoundAtItsLine(String rule, int line, String good, String bad, @TempDir Path folder)
      throws IOException, FileException {
    UnaryOperator<String> spelt =
        text -> text.replace('\'', '"').replace("¶", "\r\n").replace("↓", "\n");
    AgsBench.assertNote(
        check(folder).check(AgsBench.file(DEMO.replace(spelt.apply(good), spelt.apply(bad)))),
        "site.ags" + (line > 0 ? ":" + line : "") + ": warning [AGS " + rule + "]");
  }

  /** The verdicts of python-ags4's own tests: rule@line, or !rule for one that is kept. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      4.1-rule1-cp1252,1@154 1@185
      4.1-rule1-latin1,!1
      4.1-rule10-1,10a@73 10a@74
      4.1-rule10-3,10c
      4.1-rule10-4,10c
      4.1-rule10-6,10b@15
      4.1-rule10-7,10c
      4.1-rule10-9,10b@23 10b@40
      4.1-rule11-1,11c
      4.1-rule11-3,!11c
      4.1-rule13-1,13@6
      4.1-rule13-2,13
      4.1-rule14-1,14@25
      4.1-rule14-3,17
      4.1-rule15-1,15
      4.1-rule15-2,15
      4.1-rule16-1,16
      4.1-rule16-3,16
      4.1-rule16b-3,16
      4.1-rule16b-4,11b
      4.1-rule17-1,17
      4.1-rule18-1,9
      4.1-rule18-OK,!18
      4.1-rule19-2,19
      4.1-rule19,19
      4.1-rule19a-2,19a
      4.1-rule19b-1,19b
      4.1-rule2,2@60
      4.1-rule2b1,2b@7
      4.1-rule2b3,2b@7
      4.1-rule3,3@58
      4.1-rule5-1,5@5
      4.1-rule5-3,!5
      4.1-rule5,!5
      4.1-rule6_1,3 5 19a
      4.1-rule6_2,4@26 5@26
      4.1-rule8-1,8@76 8@77
      4.1-rule8-2,8@82 8@83 8@84
      4.1-rule8-4,8
      4.1-rule8-6,8@83
      4.1-rule9-2,9@78
      DuplicateGroups,2@42
      DuplicateHeaders,7@81
      File_with_BOM,1
      LBSGCheck,!10c
      Row_with_missing_field,4
      """)
  void publicFilesGetTheirVerdict(String name, String verdicts) throws FileException {
    Set<String> found =
        AgsBench.withDictionary().check(Folders.realData("ags4-rules/" + name + ".ags")).stream()
            .flatMap(
                problem ->
                    Stream.of(
                        problem.finding().clause(),
                        problem.finding().clause() + "@" + problem.line()))
            .collect(Collectors.toSet());
    for (String verdict : verdicts.split(" ")) {
      assertEquals(
          !verdict.startsWith("!"),
          found.contains("AGS " + verdict.replace("!", "")),
          verdict + " in " + found);
    }
  }

  @Test
  void validFilesPassTheStandardDictionary() throws FileException {
    assertEquals(
        List.of(), AgsBench.withDictionary().check(Folders.realData("ags4-rules/example1.ags")));
    assertEquals(List.of(), AgsBench.withDictionary().check(Folders.demo("site.ags")));
  }

  @ParameterizedTest
  @CsvSource({
    "AGS3,this is AGS3",
    "DuplicateGroups,:42: error",
    "EmptyFile,empty",
    "Row_with_missing_field,7 fields under 8"
  })
  void publicFilesAreRefusedWithOneMessage(String name, String words) {
    List<Problem> failures =
        Batch.read(
                AgsBench.BENCH.installation(),
                List.of(Folders.realData("ags4-rules/" + name + ".ags")))
            .failures();
    assertEquals(1, failures.size());
    AgsBench.assertNote(failures, words);
  }
}
