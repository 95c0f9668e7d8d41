package org.gruntlab.report.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.LinkText;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.report.HouseStyle;

/** One test of a document. It reads the project only while it is made. */
public final class TestPart implements Part {
  private static final String PROGRAMME = "programme";
  private static final String BRIEF = "brief.";
  private static final List<String> HEAD =
      List.of(
          "organisation",
          "site",
          "structure",
          "borehole",
          "sample",
          "lab_reference",
          "sample_depth",
          "element",
          "soil_name",
          "description",
          "test",
          "apparatus",
          "date",
          "date_end",
          "operator");

  private final Evaluation test;
  private final boolean blank;
  private final TitlePage title;
  private final Map<String, String> typed = new HashMap<>();

  private TestPart(Evaluation test, boolean blank, HouseStyle style) {
    this.test = test;
    this.blank = blank;
    title = new TitlePage(test, style.organisation());
    test.test()
        .getEntries()
        .forEach(entry -> typed.put(entry.getKey(), Stored.text(entry.getValue()).russian()));
  }

  public static TestPart filled(Evaluation test, HouseStyle style) {
    return new TestPart(test, false, style);
  }

  public static TestPart blank(Evaluation test, HouseStyle style) {
    return new TestPart(test, true, style);
  }

  @Override
  public String text(String key) {
    if (key.startsWith(BRIEF)) {
      return new ProtocolLists(test, this).text(key.substring(BRIEF.length()));
    }
    return switch (key) {
      case "synthetic" -> isSynthetic(test) ? Part.caption("synthetic") : "";
      case "identity" -> title.text("test").isEmpty() ? "" : title.text(key);
      case "reported" ->
          list("results").stream().map(result -> result.text(key)).collect(Collectors.joining());
      default ->
          key.startsWith("result.") ? result(key.substring("result.".length())) : title.text(key);
    };
  }

  @Override
  public List<? extends Part> list(String name) {
    if (name.startsWith(BRIEF)) {
      return new ProtocolLists(test, this).list(name.substring(BRIEF.length()));
    }
    return switch (name) {
      case "head" ->
          HEAD.stream()
              .filter(key -> !text(key).isEmpty())
              .map(key -> Part.of("caption", Part.caption("head." + key), "value", text(key)))
              .toList();
      case "properties" -> title.properties();
      case "inputs" -> inputs(Set.of("soil_name", "description"));
      case "conditions" -> inputs(TitlePage.keys());
      case "inputTables" -> inputTables();
      case "programme" -> blank ? tables(List.of(PROGRAMME)) : List.of();
      default -> blank ? List.of() : computed(name);
    };
  }

  public static boolean isSynthetic(Evaluation test) {
    return RecordFields.SYNTHETIC.is(YesNo.YES).holdsFor(test.sheet());
  }

  List<Block> blocks(String table, boolean always) {
    if (blank) {
      return List.of(Block.blank(text("identity")));
    }
    List<Block> blocks =
        test.outcome().table(table).map(own -> Block.bySpecimen(own, this)).orElse(List.of());
    return blocks.isEmpty() && always ? List.of(Block.empty(text("identity"))) : blocks;
  }

  List<Block> tables(List<String> keys) {
    return keys.stream()
        .filter(key -> !blank || key.equals(PROGRAMME))
        .flatMap(key -> test.outcome().table(key).stream())
        .flatMap(table -> PlainTables.of(table).stream())
        .toList();
  }

  private List<? extends Part> computed(String name) {
    OutcomeLists lists = new OutcomeLists(test);
    return switch (name) {
      case "results" -> lists.results();
      case "findings" -> lists.findings();
      case "rules" -> lists.rules();
      case "steps" -> lists.steps();
      case "departures" -> lists.departures();
      case "plots" -> test.outcome().plots().stream().map(FigurePart::of).toList();
      case "tables" ->
          tables(
              test.outcome().tables().stream()
                  .map(DerivedTable::key)
                  .filter(key -> !key.equals(PROGRAMME))
                  .toList());
      default -> List.of();
    };
  }

  private String result(String key) {
    return test.outcome()
        .result(key)
        .filter(result -> !blank)
        .map(result -> result.text().russian())
        .orElse("");
  }

  private List<Block> inputTables() {
    return test.declaration().tables().stream()
        .flatMap(
            table -> {
              boolean byHand =
                  blank && !table.calibration() && table.applies().holdsFor(test.sheet());
              return (byHand ? PlainTables.blank(table) : PlainTables.of(test.sheet(), table))
                  .stream();
            })
        .toList();
  }

  /** The method's own fields that have a value, a default included, and the remark. */
  private List<Part> inputs(Set<String> shownElsewhere) {
    Sheet sheet = test.sheet();
    Stream<Field> own =
        test.method().stream().flatMap(method -> method.method().declaration().fields().stream());
    return Stream.concat(own, Stream.of(RecordFields.REMARK))
        .filter(
            field ->
                !shownElsewhere.contains(field.key())
                    && (sheet.has(field) || field.usage().applies().holdsFor(sheet)))
        .filter(field -> !sheet.shown(field).isEmpty() || blank && field.usage().usual())
        .map(
            field ->
                Part.of(
                    "caption",
                    PlainTables.heading(field),
                    "value",
                    sheet.shown(field).russian(),
                    "note",
                    origin(field)))
        .toList();
  }

  private String origin(Field field) {
    return switch (test.sheet().cell(field)) {
      case Cell.Linked linked ->
          LinkText.parse(typed.getOrDefault(field.key(), ""))
              .map(LinkText::toString)
              .orElse(Part.caption("linked"));
      case Cell.Empty empty -> test.sheet().shown(field).isEmpty() ? "" : Part.caption("default");
      case Cell.Amount(Quantity amount)
          when field instanceof NumberField number && !amount.unit().equals(number.unit()) ->
          amount.text(Rounding.asGiven()).russian();
      default -> "";
    };
  }
}
