package org.gruntlab.core.project;

import static org.gruntlab.method.unit.Units.METRE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Sample;

/**
 * Where a test belongs, as a sheet, the JSON and a journal state it. What is unknown is empty.
 *
 * @param depth of the sample's top
 */
public record Identity(
    String borehole, String sample, Optional<Quantity> depth, String element, String test)
    implements Printable {
  public static final TextField BOREHOLE = RecordFields.TERMS.words("borehole").usual();
  public static final TextField SAMPLE = RecordFields.TERMS.words("sample").usual();
  public static final NumberField DEPTH =
      RecordFields.TERMS.number("depth", "", METRE).notNegative().usual();
  public static final TextField ELEMENT = RecordFields.TERMS.words("element").usual();
  public static final TextField TEST = RecordFields.TERMS.words("test").usual();

  /** The keys by which a sheet gives its identity. */
  public static final List<Field> FIELDS = List.of(BOREHOLE, SAMPLE, DEPTH, ELEMENT, TEST);

  public static Identity of(LabTest test) {
    Optional<Sample> sample = Projects.sample(test);
    return new Identity(
        Projects.borehole(test).map(Borehole::getName).orElse(""),
        sample.map(Sample::getName).orElse(""),
        sample.map(Sample::getDepthMetres).map(METRE::of),
        sample.map(Sample::getElement).map(GeoElement::getName).orElse(""),
        test.getNumber());
  }

  /** A depth as logs write it: two decimals, or more if it has them. */
  public static Text depthText(double metres) {
    BigDecimal exact = Rounding.asGiven().round(metres);
    return Text.of(exact.setScale(Math.max(2, exact.scale())));
  }

  /** Such as “borehole BH01, sample 1, 2.00 m, test 1”. */
  @Override
  public Text text() {
    List<Text> parts = new ArrayList<>();
    if (!borehole.isEmpty()) {
      parts.add(RecordFields.TERMS.text("of-borehole", Text.of(borehole)));
    }
    if (!sample.isEmpty()) {
      parts.add(RecordFields.TERMS.text("of-sample", Text.of(sample)));
    }
    depth.ifPresent(top -> parts.add(depthText(top.in(METRE)).plus(" ", METRE)));
    parts.add(RecordFields.TERMS.text("of-test", Text.of(test)));
    return Text.join(", ", parts);
  }
}
