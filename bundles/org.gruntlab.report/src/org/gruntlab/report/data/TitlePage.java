package org.gruntlab.report.data;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.METRE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;

/** The lines of the title page. A method fills one by declaring a field or a result of that key. */
final class TitlePage {
  private static final String SPECIMENS = "specimens";
  private static final List<NumberField> PROPERTIES =
      List.of(
          SoilFields.WATER_CONTENT,
          SoilFields.DENSITY,
          SoilFields.PARTICLE_DENSITY,
          SoilFields.DRY_DENSITY,
          SoilFields.VOID_RATIO,
          SoilFields.SATURATION,
          SoilFields.LIQUID_LIMIT,
          SoilFields.PLASTIC_LIMIT,
          SoilFields.PLASTICITY_INDEX,
          SoilFields.LIQUIDITY_INDEX);

  private final Evaluation test;
  private final Map<String, String> lines = new HashMap<>();

  TitlePage(Evaluation test, String house) {
    this.test = test;
    Identity identity = Identity.of(test.test());
    Optional<Project> project = Projects.project(test.test());
    Optional<Sample> sample = Projects.sample(test.test());
    lines.put(
        "organisation",
        first(input("organisation"), project.map(Project::getOrganisation).orElse(""), house));
    lines.put("site", first(input("site"), project.map(Project::getSite).orElse("")));
    lines.put("borehole", identity.borehole());
    lines.put("sample", identity.sample());
    lines.put("lab_reference", sample.map(Sample::getLabReference).orElse(""));
    lines.put(
        "sample_depth",
        identity.depth().map(depth -> Identity.depthText(depth.in(METRE)).russian()).orElse(""));
    lines.put("element", identity.element());
    lines.put("test", identity.test());
    lines.put("identity", identity.text().russian());
    lines.put("soil_name", first(input("soil_name"), input("soil")));
    lines.put(
        "description", first(input("description"), sample.map(Sample::getDescription).orElse("")));
    lines.put("method", test.declaration().name().russian());
    lines.put("method_standard", test.declaration().standard().text().russian());
    lines.put(
        "foreign_standard",
        test.foreignStandard()
            .map(
                standard ->
                    Part.caption(
                        "foreign", Text.of(standard), test.declaration().standard().name()))
            .orElse(""));
    lines.put(
        "full_scheme",
        Stream.of(input("scheme"), input("loading"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; ")));
    lines.put(
        "soaking", first(input("soaking"), captioned("saturated"), captioned("soaking_time")));
    lines.put(
        "filtration",
        first(
            input("filtration"),
            test.declaration()
                .field("drainage")
                .filter(test.sheet()::has)
                .map(this::joined)
                .orElse("")));
    putSize();
  }

  /** A line of the page, or else any field of the test. */
  String text(String key) {
    return lines.containsKey(key) ? lines.get(key) : input(key);
  }

  /** The properties of clause 4.4, before and after the test. */
  List<Part> properties() {
    List<Part> rows = new ArrayList<>();
    for (NumberField field : PROPERTIES) {
      rows.add(
          Part.of(
              "caption",
              PlainTables.heading(field),
              "symbol",
              Html.symbol(field.symbol(), field.unit().text()),
              "before",
              in(field),
              "after",
              field == SoilFields.WATER_CONTENT ? in(SpecimenFields.FINAL_WATER_CONTENT) : "",
              "note",
              ofSpecimens(field.key()).size() > 1 ? Part.caption("by-specimen") : ""));
    }
    rows.add(
        Part.of(
            "caption",
            PlainTables.heading(SoilFields.GRADING),
            "before",
            input(SoilFields.GRADING.key())));
    return rows;
  }

  /** The fields that a title page shows, so that they need not be listed again. */
  static Set<String> keys() {
    return Stream.of(
            SoilFields.SECTION.fields().stream().map(Field::key),
            SpecimenFields.TITLE_PAGE.fields().stream().map(Field::key),
            Stream.of("scheme", "loading", "diameter", "height", "side", "area"))
        .flatMap(Function.identity())
        .collect(Collectors.toSet());
  }

  private void putSize() {
    Optional<Double> side = sole("side", CM);
    Optional<Double> area =
        sole("area", CM2)
            .or(() -> sole("diameter", CM).map(d -> Math.PI * d * d / 4))
            .or(() -> side.map(a -> a * a));
    lines.put("height", in(SpecimenFields.HEIGHT));
    lines.put(
        "diameter",
        first(
            in(SpecimenFields.DIAMETER),
            side.map(a -> Rounding.upTo(6).text(10 * a).russian())
                .map(a -> a + " × " + a)
                .orElse("")));
    lines.put("area", area.map(value -> Rounding.decimals(2).text(value).russian()).orElse(""));
    lines.put(
        "volume",
        area.flatMap(a -> sole("height", CM).map(h -> Rounding.decimals(1).text(a * h).russian()))
            .orElse(""));
  }

  /** A number that all the specimens share. */
  private Optional<Double> sole(String key, Unit unit) {
    List<Double> values =
        test.declaration().field(key).stream()
            .filter(NumberField.class::isInstance)
            .map(NumberField.class::cast)
            .filter(field -> field.unit().measuresAs(unit))
            .flatMap(
                field ->
                    holders(key).stream()
                        .filter(cells -> cells.isReadable(field))
                        .flatMap(cells -> cells.find(field).stream()))
            .map(value -> value.in(unit))
            .distinct()
            .toList();
    return values.size() == 1 ? Optional.of(values.getFirst()) : Optional.empty();
  }

  /** The page's captions state units, and a method may declare the same key in another. */
  private String in(NumberField asked) {
    Optional<Field> own = declared(asked.key());
    if (own.isEmpty()) {
      return "";
    }
    return own.get() instanceof NumberField number && number.unit().measuresAs(asked.unit())
        ? joined(asked)
        : captioned(asked.key());
  }

  private String captioned(String key) {
    return declared(key)
        .filter(field -> !input(key).isEmpty())
        .map(
            field ->
                field.caption().russian()
                    + ": "
                    + input(key)
                    + (field instanceof NumberField number
                        ? " " + number.unit().text().russian()
                        : ""))
        .orElse("");
  }

  private String input(String key) {
    return declared(key).map(this::joined).orElse("");
  }

  /** One value for all specimens, or each specimen's in turn. */
  private String joined(Field field) {
    List<String> values =
        holders(field.key()).stream().map(cells -> cells.shown(field).russian()).toList();
    return values.stream().distinct().count() == 1
        ? values.getFirst()
        : values.stream().map(value -> first(value, "—")).collect(Collectors.joining("; "));
  }

  private Optional<Field> declared(String key) {
    return test.declaration()
        .field(key)
        .or(() -> test.declaration().table(SPECIMENS).flatMap(table -> table.column(key)));
  }

  private List<Cells> holders(String key) {
    List<Cells> own = ofSpecimens(key);
    return own.isEmpty() ? List.of(test.sheet()) : own;
  }

  /** Nothing unless some specimen has a value of its own. */
  private List<Cells> ofSpecimens(String key) {
    Sheet sheet = test.sheet();
    return test.declaration().table(SPECIMENS).stream()
        .flatMap(
            table ->
                table.column(key).filter(column -> sheet.has(table, column)).stream()
                    .flatMap(
                        column ->
                            sheet.rows(table).stream()
                                .<Cells>map(row -> row.has(column) ? row : sheet)))
        .toList();
  }

  private static String first(String... candidates) {
    return Stream.of(candidates).filter(text -> !text.isEmpty()).findFirst().orElse("");
  }
}
