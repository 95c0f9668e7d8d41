package org.gruntlab.io.ags;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.project.Identity;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.model.Source;

/**
 * Which borehole, sample and test of the project stands for each of an imported file's. One that
 * was renamed is known by what else it has.
 */
final class Counterparts {
  private final Archive archive;
  private final String name;
  private final Map<Borehole, Borehole> boreholes = new HashMap<>();
  private final Map<Sample, Sample> samples = new HashMap<>();
  private final Map<LabTest, LabTest> tests = new HashMap<>();

  Counterparts(Archive archive, Source source, Project project) {
    this.archive = archive;
    name = source.getName();
    pair(
        archive.imported().content().getBoreholes(),
        project.getBoreholes(),
        boreholes,
        List.of(
            borehole -> borehole.getName().toLowerCase(Locale.ROOT), Counterparts::fingerprint));
    boreholes.forEach(
        (then, now) ->
            pair(
                then.getSamples(),
                now.getSamples(),
                samples,
                List.of(
                    sample -> parts(sample, "name", "depthMetres", "kind", "labReference"),
                    sample -> parts(sample, "name", "depthMetres"),
                    sample -> parts(sample, "depthMetres", "kind", "labReference"),
                    sample -> parts(sample, "name", "kind", "labReference"))));
    samples.forEach(
        (then, now) ->
            pair(
                then.getTests(),
                now.getTests().stream().filter(test -> test.getSource() == source).toList(),
                tests,
                List.of(test -> List.of(test.getMethod(), test.getNumber()), LabTest::getMethod)));
  }

  String name() {
    return name;
  }

  Archive archive() {
    return archive;
  }

  Optional<Borehole> borehole(AgsRow row) {
    return archive.site().findBorehole(row).map(boreholes::get);
  }

  Optional<Sample> sample(AgsRow row) {
    return archive.site().findSample(row).map(samples::get);
  }

  Optional<LabTest> test(LabTest imported) {
    return Optional.ofNullable(tests.get(imported));
  }

  /** The former and the present name of each borehole and sample that was known by other means. */
  List<List<Text>> renamings() {
    return Stream.concat(
            boreholes.entrySet().stream()
                .map(pair -> List.of(pair.getKey().getName(), pair.getValue().getName())),
            samples.entrySet().stream()
                .map(
                    pair ->
                        List.of(
                            label(pair.getKey(), pair.getValue()),
                            label(pair.getValue(), pair.getValue()))))
        .filter(names -> !names.getFirst().equalsIgnoreCase(names.getLast()))
        .sorted(Comparator.comparing(List::getFirst))
        .map(names -> names.stream().map(Text::of).toList())
        .toList();
  }

  private static String label(Sample sample, Sample present) {
    return ((Borehole) present.eContainer()).getName()
        + "|"
        + Optional.ofNullable(sample.getDepthMetres())
            .map(depth -> Identity.depthText(depth).english())
            .orElse("")
        + "|"
        + sample.getName();
  }

  /** Whether the row's borehole or sample was imported, and is no longer in the project. */
  boolean isGone(AgsRow row) {
    return archive.site().findBorehole(row).isPresent() && borehole(row).isEmpty()
        || archive.site().findSample(row).isPresent() && sample(row).isEmpty();
  }

  /** Pairs those that alone share the first key, then the rest by the next key, and so on. */
  static <A, B> void pair(
      List<A> then, List<B> now, Map<A, B> pairs, Function<A, ?> keyThen, Function<B, ?> keyNow) {
    Set<B> taken = then.stream().map(pairs::get).collect(Collectors.toSet());
    Map<?, List<B>> free =
        now.stream().filter(one -> !taken.contains(one)).collect(Collectors.groupingBy(keyNow));
    Map<?, List<A>> open =
        then.stream()
            .filter(one -> !pairs.containsKey(one))
            .collect(Collectors.groupingBy(keyThen));
    open.forEach(
        (key, alike) -> {
          if (free.containsKey(key) && free.get(key).size() == alike.size()) {
            IntStream.range(0, alike.size())
                .forEach(index -> pairs.put(alike.get(index), free.get(key).get(index)));
          }
        });
  }

  private static <T> void pair(
      List<T> then, List<T> now, Map<T, T> pairs, List<Function<T, Object>> keys) {
    keys.forEach(key -> pair(then, now, pairs, key, key));
  }

  /** A borehole that has nothing but its name is like no other. */
  private static Object fingerprint(Borehole borehole) {
    List<?> place =
        parts(borehole, "eastingMetres", "northingMetres", "elevationMetres", "depthMetres");
    if (place.stream().anyMatch(Objects::nonNull)) {
      return place;
    }
    return borehole.getSamples().isEmpty()
        ? borehole
        : borehole.getSamples().stream()
            .map(sample -> parts(sample, "name", "depthMetres"))
            .toList();
  }

  private static List<?> parts(EObject object, String... attributes) {
    return Stream.of(attributes)
        .map(attribute -> object.eGet(object.eClass().getEStructuralFeature(attribute)))
        .toList();
  }
}
