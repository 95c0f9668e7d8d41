package org.gruntlab.ui.editor.element;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.site.Characteristic;
import org.gruntlab.site.DesignLine;
import org.gruntlab.site.ElementStatistics;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Icons;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.editor.PageFolder;
import org.gruntlab.ui.editor.test.ResultsPage;
import org.gruntlab.ui.widgets.Rows;

/** The design table; below it, all that stands behind the selected line. */
public final class DesignValuesPage extends OwnPage {
  static final Captions CAPTIONS = Captions.of(DesignValuesPage.class);

  private final Supplier<List<GeoElement>> elements;
  private EditorContext context;
  private Rows<Item> table;
  private Label hint;
  private SashForm halves;
  private SashForm details;
  private List<PageFolder> folders = List.of();

  /** The last line that was selected, which the details go on showing. */
  private Item current;

  private record Item(Characteristic characteristic, DesignLine line) {
    boolean isSameAs(Item other) {
      return other != null
          && characteristic.element() == other.characteristic.element()
          && characteristic.key().equals(other.characteristic.key())
          && line.quantity().key().equals(other.line.quantity().key());
    }

    /** The result of the statistics that this line ends in. */
    Optional<Result> headline() {
      return line.capacity().or(line::normative);
    }
  }

  public DesignValuesPage(Supplier<List<GeoElement>> elements) {
    this.elements = elements;
  }

  @Override
  public Text title() {
    return CAPTIONS.text("title");
  }

  @Override
  public Control create(Composite parent, EditorContext editor) {
    context = editor;
    Composite frame = new Composite(parent, SWT.NONE);
    frame.setLayout(new StackLayout());
    hint = new Label(frame, SWT.WRAP);
    hint.setText(CAPTIONS.local("empty"));
    halves = new SashForm(frame, SWT.VERTICAL);
    table = new Rows<>(halves);
    if (context.subject() instanceof Project) {
      table.column(CAPTIONS.local("element"), 8, item -> item.characteristic().element().getName());
    }
    table
        .column(
            CAPTIONS.local("characteristic"), 32, item -> Titles.flat(item.line().name().local()))
        .column(CAPTIONS.local("unit"), 8, item -> item.line().quantity().unit().text().local())
        .column("n", 4, item -> figure(item.line().count()))
        .column(CAPTIONS.local("normative"), 11, item -> figure(item.line().normative()))
        .column("V", 7, item -> figure(item.line().variation()))
        .column(CAPTIONS.local("deformation"), 9, item -> figure(item.line().deformation()))
        .column(CAPTIONS.local("capacity"), 9, item -> figure(item.line().capacity()))
        .column(
            CAPTIONS.local("source"),
            24,
            item -> Titles.flat(item.characteristic().source().local()))
        .icon(
            item ->
                item.characteristic()
                    .evaluation()
                    .worst()
                    .map(Icons::of)
                    .orElse(Icons.image("approve")))
        .onSelect(this::showDetails)
        .onOpen(item -> item.headline().ifPresent(result -> showTrace(result.output().key())));
    details = new SashForm(halves, SWT.HORIZONTAL);
    halves.setWeights(40, 60);
    return frame;
  }

  @Override
  public void refresh() {
    List<Item> items =
        elements.get().stream()
            .flatMap(
                element ->
                    ElementStatistics.of(element, context.open()::evaluate)
                        .characteristics()
                        .stream())
            .flatMap(
                characteristic ->
                    characteristic.lines().stream().map(line -> new Item(characteristic, line)))
            .toList();
    ((StackLayout) hint.getParent().getLayout()).topControl = items.isEmpty() ? hint : halves;
    hint.getParent().layout();
    table.show(items);
    table.select(item -> item.isSameAs(current));
    showDetails();
  }

  private void showDetails() {
    table
        .selected()
        .ifPresent(
            item -> {
              current = item;
              if (folders.isEmpty()) {
                createDetails();
              }
              item.headline()
                  .ifPresent(
                      result ->
                          folders
                              .getLast()
                              .pages()
                              .forEach(page -> page.explain(result.output().key())));
              folders.forEach(PageFolder::refresh);
            });
  }

  /** The graphs and the explanation are those of any test. */
  private void createDetails() {
    LabTest stand = current.characteristic().evaluation().test();
    EditorContext inner =
        new EditorContext(context.open(), stand, () -> current.characteristic().evaluation());
    Supplier<Characteristic> shown = () -> current.characteristic();
    folders =
        List.of(
            new PageFolder(
                details,
                inner,
                List.of(
                    new MembersPage(shown),
                    new ResultsPage(this::showTrace),
                    new ChoicesPage(shown))),
            new PageFolder(details, inner, PageFolder.contributed(stand)));
    details.setWeights(48, 52);
    details.layout();
    folders.getLast().offerEnlarging(this::enlarge);
  }

  private void showTrace(String resultKey) {
    PageFolder graphs = folders.getLast();
    graphs.pages().stream()
        .filter(page -> page.explain(resultKey))
        .findFirst()
        .ifPresent(
            page -> {
              enlarge(true);
              graphs.show(page);
            });
  }

  private void enlarge(boolean whole) {
    folders.getLast().enlarge(List.of(halves, details), whole);
  }

  private static String figure(Optional<Result> result) {
    return result.map(known -> known.text().local()).orElse("—");
  }
}
