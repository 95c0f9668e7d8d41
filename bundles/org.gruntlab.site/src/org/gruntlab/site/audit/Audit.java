package org.gruntlab.site.audit;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Layer;
import org.gruntlab.model.Sample;

/** The checks across a site's tests, samples and layers. None of them changes a number. */
public final class Audit {
  private static final Captions CAPTIONS = Captions.of(Audit.class);

  /** S_r is printed to two decimals, and 1.00 is not above 1. */
  private static final double FULL_SATURATION = 1.005;

  private final List<Remark> remarks = new ArrayList<>();

  /**
   * A finding of the audit. Its message names the sample or the other test concerned.
   *
   * @param subject a test, a sample, a borehole or an element
   */
  public record Remark(EObject subject, Finding finding) {}

  private Audit() {}

  /** Audits these boreholes, samples and tests; none need be all that the others hold. */
  public static List<Remark> of(
      List<Borehole> boreholes, List<Sample> samples, List<Evaluation> tests) {
    Audit audit = new Audit();
    boreholes.forEach(
        borehole ->
            Geometry.faults(borehole)
                .forEach(
                    fault -> audit.remarks.add(new Remark(borehole, Finding.warning("", fault)))));
    audit.checkLikeness(boreholes, Borehole::getName, "like-borehole");
    audit.checkLikeness(
        samples.stream().map(Sample::getElement).filter(Objects::nonNull).distinct().toList(),
        GeoElement::getName,
        "like-element");
    List<Evaluation> onSamples =
        tests.stream().filter(test -> Projects.sample(test.test()).isPresent()).toList();
    samples.forEach(audit::checkDepth);
    samples.forEach(audit::checkElement);
    onSamples.forEach(audit::checkSaturation);
    onSamples.forEach(audit::checkName);
    Twins.among(onSamples)
        .forEach((copy, original) -> audit.warn(copy, "twin", Identity.of(original)));
    Twins.namesakes(onSamples).forEach(test -> audit.warn(test, "namesake", Identity.of(test)));
    return List.copyOf(audit.remarks);
  }

  private <T extends EObject> void checkLikeness(
      List<T> objects, Function<T, String> name, String message) {
    Map<Map.Entry<EObject, String>, T> first = new HashMap<>();
    for (T object : objects) {
      T other =
          first.putIfAbsent(
              Map.entry(object.eContainer(), Likeness.key(name.apply(object))), object);
      if (other != null) {
        warn(object, message, Text.of(name.apply(object)), Text.of(name.apply(other)));
      }
    }
  }

  private void checkDepth(Sample sample) {
    Optional<Double> bottom = Geometry.bottom((Borehole) sample.eContainer());
    Optional<Double> deepest =
        Stream.of(sample.getDepthMetres(), sample.getBaseMetres())
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder());
    if (bottom.isPresent() && deepest.isPresent() && !Limits.atMost(deepest.get(), bottom.get())) {
      warn(sample, "below-borehole", name(sample), METRE.of(deepest.get()), METRE.of(bottom.get()));
    }
  }

  private void checkElement(Sample sample) {
    List<Layer> layers = layers(sample);
    if (sample.getElement() != null
        && !layers.isEmpty()
        && layers.stream()
            .allMatch(
                layer -> layer.getElement() != null && layer.getElement() != sample.getElement())) {
      warn(
          sample,
          "other-element",
          name(sample),
          Text.of(sample.getElement().getName()),
          Text.of(layers.getFirst().getElement().getName()));
    }
  }

  /** The physical test warns of its own S_r; here another test's figures are set against it. */
  private void checkSaturation(Evaluation test) {
    Sheet sheet = test.sheet();
    boolean hasOwn =
        Stream.of(
                SoilFields.WATER_CONTENT,
                SoilFields.DENSITY,
                SoilFields.DRY_DENSITY,
                SoilFields.PARTICLE_DENSITY,
                SoilFields.VOID_RATIO,
                SoilFields.SATURATION)
            .anyMatch(field -> sheet.cell(field) instanceof Cell.Amount);
    if (hasOwn && test.outcome().result("S_r").isEmpty()) {
      Stream.concat(
              saturation(sheet).stream(),
              number(sheet, SoilFields.SATURATION)
                  .filter(own -> sheet.cell(SoilFields.SATURATION) instanceof Cell.Amount)
                  .stream())
          .filter(degree -> degree >= FULL_SATURATION)
          .findFirst()
          .ifPresent(
              degree -> warn(test.test(), "oversaturated", Rounding.decimals(2).text(degree)));
    }
  }

  /** S_r = w·ρ_s/(e·ρ_w), with e from the test's own figures before any that are linked. */
  private static Optional<Double> saturation(Sheet sheet) {
    return number(sheet, SoilFields.WATER_CONTENT)
        .map(percent -> percent / 100)
        .flatMap(
            w ->
                number(sheet, SoilFields.PARTICLE_DENSITY)
                    .flatMap(
                        particles ->
                            Stream.of(
                                    Map.entry(
                                        SoilFields.VOID_RATIO,
                                        number(sheet, SoilFields.VOID_RATIO)),
                                    Map.entry(
                                        SoilFields.DENSITY,
                                        number(sheet, SoilFields.DENSITY)
                                            .map(bulk -> particles * (1 + w) / bulk - 1)),
                                    Map.entry(
                                        SoilFields.DRY_DENSITY,
                                        number(sheet, SoilFields.DRY_DENSITY)
                                            .map(dry -> particles / dry - 1)))
                                .sorted(
                                    Comparator.comparing(
                                        way -> !(sheet.cell(way.getKey()) instanceof Cell.Amount)))
                                .flatMap(way -> way.getValue().stream())
                                .findFirst()
                                .filter(e -> e > 0)
                                .map(e -> w * particles / e)));
  }

  private static Optional<Double> number(Sheet sheet, NumberField field) {
    return sheet.isReadable(field)
        ? sheet.find(field).map(value -> value.in(field.unit()))
        : Optional.empty();
  }

  private void checkName(Evaluation test) {
    List<Layer> layers = layers(Projects.sample(test.test()).orElseThrow());
    NamedSoil.of(test)
        .filter(
            soil ->
                !layers.isEmpty()
                    && layers.stream()
                        .allMatch(layer -> NamedSoil.contradicts(soil, layer.getDescription())))
        .ifPresent(
            soil ->
                warn(
                    test.test(),
                    "other-soil",
                    SoilFields.SOIL.captionOf(soil),
                    Text.of(layers.getFirst().getDescription())));
  }

  /** Every layer that the sample touches; one on a boundary may be of either. */
  private static List<Layer> layers(Sample sample) {
    if (sample.getDepthMetres() == null) {
      return List.of();
    }
    double base = Objects.requireNonNullElse(sample.getBaseMetres(), sample.getDepthMetres());
    return ((Borehole) sample.eContainer())
        .getLayers().stream()
            .filter(
                layer ->
                    layer.getTopMetres() != null
                        && layer.getBaseMetres() != null
                        && layer.getTopMetres() <= base
                        && sample.getDepthMetres() <= layer.getBaseMetres())
            .toList();
  }

  private static Text name(Sample sample) {
    return CAPTIONS.text(
        "sample", Text.of(sample.getName()), Text.of(((Borehole) sample.eContainer()).getName()));
  }

  private void warn(EObject subject, String message, Printable... arguments) {
    remarks.add(new Remark(subject, Finding.warning("", CAPTIONS.text(message, arguments))));
  }
}
