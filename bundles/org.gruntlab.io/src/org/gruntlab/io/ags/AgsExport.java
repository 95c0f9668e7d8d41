package org.gruntlab.io.ags;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.io.ags.format.AgsGroup;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.Entry;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.model.Source;

/**
 * Writes a project as an AGS4 file: the rows of the AGS4 files that it was imported from, brought
 * up to date, and new rows for everything else.
 */
public final class AgsExport {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  private final OpenProject open;
  private final Document document;
  private final SiteExport site;
  private final KeptRows kept;

  /** The characters of the file. */
  public enum Letters {
    /** As the format demands; other letters are transliterated. */
    ASCII,
    /** As they are, in UTF-8, which breaks rule 1 if any is not Latin. */
    UNICODE
  }

  private AgsExport(OpenProject open, Path file) {
    this.open = open;
    document = new Document(file);
    site = new SiteExport(document);
    kept = new KeptRows(document, site);
  }

  /** Writes the file in ASCII, and tells what was changed or left out. */
  public static List<Problem> write(OpenProject open, Path file) throws FileException {
    return write(open, file, Letters.ASCII);
  }

  /** Writes the file, and tells what was changed or left out, and any format rule still broken. */
  public static List<Problem> write(OpenProject open, Path file, Letters letters)
      throws FileException {
    Document document = new AgsExport(open, file).assemble(letters);
    String text =
        document.groups().values().stream()
            .map(AgsExport::print)
            .collect(Collectors.joining("\r\n"));
    SourceFile written = new SourceFile(file, text.getBytes(StandardCharsets.UTF_8));
    AtomicFile.write(file, stream -> stream.write(written.content()));
    Set<String> clauses = new HashSet<>();
    Stream<Problem> breaches =
        AgsCheck.with(Optional.empty()).check(written).stream()
            .filter(
                problem ->
                    problem.finding().severity() == Severity.WARNING
                        && clauses.add(problem.finding().clause()));
    return Stream.concat(document.notes().stream(), breaches).toList();
  }

  private Document assemble(Letters letters) throws FileException {
    Project project = open.project();
    List<Counterparts> files = new ArrayList<>();
    for (Source source : project.getSources()) {
      SourceFile file = new SourceFile(Path.of("source"), source.getContent());
      if (new AgsImporter().recognises(file)) {
        DecodedText.of(file)
            .flatMap(DecodedText::guessed)
            .ifPresent(
                page ->
                    document.note(
                        Severity.INFO,
                        "kept-code-page",
                        Text.of(source.getName()),
                        Text.of(page.name())));
        files.add(new Counterparts(Archive.read(file), source, project));
      }
    }
    files.forEach(site::adopt);
    site.writeKeys(project);
    kept.copy(files);
    site.writeLogs(project);
    Projects.tests(project).forEach(this::writeTest);
    Bookkeeping books = new Bookkeeping(document);
    books.writeProject(project);
    books.writeTransmission(
        project,
        files.stream().flatMap(file -> file.archive().ags().rows("TRAN").stream()).findFirst());
    books.addParents();
    Spelling spelling = new Spelling(document);
    spelling.joinLines();
    if (letters == Letters.ASCII) {
      spelling.transliterate();
    }
    books.finish();
    return document;
  }

  private void writeTest(LabTest test) {
    Optional<KeptRows.Original> original = kept.originalOf(test);
    if (original.filter(then -> isUnchanged(then.test(), test)).isPresent()) {
      return;
    }
    Evaluation evaluation = open.evaluate(test);
    boolean physical = test.getMethod().equals(PhysicalImport.METHOD);
    Optional<Sample> sample = Projects.sample(test);
    if (sample.isEmpty()
        || !physical
            && Stream.of(Layout.values())
                .noneMatch(layout -> layout.method().equals(test.getMethod()))) {
      document.note(Severity.WARNING, "no-group-for", evaluation);
      return;
    }
    TestDraft draft = new TestDraft(document, site.rowOf(sample.get()), evaluation, original);
    if (evaluation.method().isPresent()
        && (physical
            ? new PhysicalExport(draft).write()
            : new StagedExport(draft, test.getMethod()).write())) {
      draft.noteRest();
    } else {
      draft.rows().forEach(draft::remove);
      document.note(Severity.WARNING, "no-points", evaluation);
    }
  }

  /** The import itself adds the site to a test that comes from another. */
  private static boolean isUnchanged(LabTest then, LabTest now) {
    return Stream.of(then, now)
        .flatMap(
            test ->
                Stream.concat(
                    test.getEntries().stream().map(Entry::getKey),
                    test.getTables().stream().map(DataTable::getKey)))
        .allMatch(
            key ->
                key.equals(RecordFields.SITE.key()) || TestDraft.same(key, Optional.of(then), now));
  }

  private static String print(AgsGroup group) {
    List<String> headings = group.headings();
    StringBuilder text =
        new StringBuilder(line("GROUP", List.of(group.name())))
            .append(line("HEADING", headings))
            .append(line("UNIT", headings.stream().map(group::unit).toList()))
            .append(
                line(
                    "TYPE", headings.stream().map(heading -> group.type(heading).code()).toList()));
    group.rows().forEach(row -> text.append(line("DATA", row.texts(headings))));
    return text.toString();
  }

  private static String line(String kind, List<String> fields) {
    return FORMAT.format(Stream.concat(Stream.of(kind), fields.stream()).toArray()) + "\r\n";
  }
}
