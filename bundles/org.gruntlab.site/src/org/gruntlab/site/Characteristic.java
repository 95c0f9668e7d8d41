package org.gruntlab.site;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.statistics.Statistics;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;

/**
 * The statistics of one characteristic of an element, or its design modulus.
 *
 * @param key under which the project stores its choices
 * @param source the method and the conditions of its tests; subscripts are marked
 * @param evaluation of a test that is in no project. Its derived table {@code series} lists every
 *     value, counted or not, and its traces lead on into the real tests
 * @param testsByRow the test behind each row of that evaluation's sheet
 * @param choices the fields that {@link Treatments#choose} may set
 * @param lines what it gives to the design table: one line, or c, φ and tg φ
 */
public record Characteristic(
    GeoElement element,
    String key,
    Text source,
    Evaluation evaluation,
    List<LabTest> testsByRow,
    List<Field> choices,
    List<DesignLine> lines)
    implements Printable {

  /** Such as “Density ρ (Physical properties)”; subscripts are marked. */
  @Override
  public Text text() {
    Text names = Text.join(", ", lines.stream().limit(2).map(DesignLine::name).toList());
    return names.plus(" (", source).plus("", Text.of(")"));
  }

  /** The rows of the table {@code series}; none for a design modulus. */
  public List<DerivedTable.Line> members() {
    return evaluation.outcome().table("series").map(DerivedTable::lines).orElse(List.of());
  }

  /** The columns of that table which hold the values: one, or tg φ and c, or two stresses. */
  public List<Output.Numeric> valueColumns() {
    return evaluation.outcome().table("series").stream()
        .flatMap(table -> table.columns().stream())
        .filter(column -> column instanceof Output.Numeric && !column.key().equals("depth"))
        .map(Output.Numeric.class::cast)
        .toList();
  }

  /** The tests that are neither rejected nor excluded. */
  public Set<LabTest> counted() {
    return members().stream()
        .filter(Statistics::isCounted)
        .flatMap(member -> member.source().flatMap(this::testAt).stream())
        .collect(Collectors.toSet());
  }

  /** The test behind a row or a cell of the sheet. */
  public Optional<LabTest> testAt(Address place) {
    return place.row() < 0 ? Optional.empty() : Optional.of(testsByRow.get(place.row()));
  }
}
