package org.gruntlab.ui.editor.test;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.core.evaluate.Snapshots;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Dates;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Change;
import org.gruntlab.model.Dated;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Revision;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.widgets.RichText;

/** Where the readings came from, and who has changed them since; the latest first. */
final class HistoryPage extends OwnPage {
  private static final Captions CAPTIONS = TestPane.CAPTIONS;
  private static final int MOST_SHOWN = 1000;

  private final EditorContext context;
  private StyledText page;

  private record Happening(Dated when, String what) {}

  HistoryPage(EditorContext context) {
    this.context = context;
  }

  @Override
  public Text title() {
    return CAPTIONS.text("history");
  }

  @Override
  public Control create(Composite parent, EditorContext same) {
    page = RichText.create(parent);
    return page;
  }

  @Override
  public void refresh() {
    LabTest test = context.evaluation().test();
    List<Happening> all = new ArrayList<>();
    Stream.concat(
            test.getRevisions().stream().map(Revision::getSource), Stream.of(test.getSource()))
        .filter(Objects::nonNull)
        .forEach(
            source ->
                all.add(
                    new Happening(
                        source,
                        CAPTIONS.local(
                            "imported", Text.of(source.getName()), Text.of(source.getSha256())))));
    test.getChanges().forEach(change -> all.add(new Happening(change, describe(change))));
    RichText text = new RichText();
    all.reversed().stream()
        .sorted(Comparator.comparing((Happening one) -> one.when().getTime()).reversed())
        .limit(MOST_SHOWN)
        .forEach(one -> text.muted(stamp(one.when()) + "\n").plain(one.what() + "\n"));
    (all.isEmpty() ? text.muted(CAPTIONS.local("no-history")) : text).showIn(page);
  }

  private String describe(Change change) {
    if (change.getTable().isEmpty() && change.getKey().equals(Snapshots.STATUS)) {
      return CAPTIONS.local("status." + change.getAfter());
    }
    Declaration declaration = context.evaluation().declaration();
    Optional<Table> table = declaration.table(change.getTable());
    Text field =
        table
            .map(own -> own.column(change.getKey()))
            .orElseGet(() -> declaration.field(change.getKey()))
            .map(Field::caption)
            .orElse(Text.of(change.getKey()));
    Text place =
        change.getRow() < 0
            ? field
            : CAPTIONS.text(
                "in-row",
                table.map(Table::caption).orElse(Text.of(change.getTable())),
                Text.of(change.getRow() + 1),
                field);
    return place.local()
        + ": "
        + change.getBefore()
        + " → "
        + (change.getAfter().isEmpty() ? "—" : change.getAfter());
  }

  private static String stamp(Dated record) {
    LocalDateTime time = LocalDateTime.ofInstant(record.getTime(), ZoneId.systemDefault());
    return Dates.text(time.toLocalDate()).local()
        + " "
        + time.toLocalTime().truncatedTo(ChronoUnit.MINUTES)
        + ", "
        + record.getAuthor();
  }
}
