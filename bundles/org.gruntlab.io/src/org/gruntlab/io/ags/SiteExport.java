package org.gruntlab.io.ags;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Layer;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;

/**
 * Writes LOCA, SAMP, GEOL and WSTG: the imported rows, brought up to date, and rows for what is
 * new.
 */
final class SiteExport {
  private final Document document;
  private final Map<Borehole, AgsRow> boreholes = new HashMap<>();
  private final Map<Sample, AgsRow> samples = new HashMap<>();

  SiteExport(Document document) {
    this.document = document;
  }

  /** Takes over a file's LOCA and SAMP rows, and the keys of samples that have no SAMP row. */
  void adopt(Counterparts file) {
    AgsFile ags = file.archive().ags();
    ags.rows("LOCA")
        .forEach(row -> file.borehole(row).ifPresent(borehole -> adopt(boreholes, borehole, row)));
    ags.rows("SAMP")
        .forEach(row -> file.sample(row).ifPresent(sample -> adopt(samples, sample, row)));
    ags.groups().stream()
        .flatMap(group -> group.rows().stream())
        .forEach(
            row ->
                file.sample(row)
                    .filter(sample -> !samples.containsKey(sample))
                    .ifPresent(
                        sample -> {
                          samples.put(sample, document.newRow("SAMP"));
                          document.follow(samples.get(sample), row, Rows.SAMPLE_KEY);
                        }));
  }

  /** Gives each borehole and sample its row, whose key every other row then follows. */
  void writeKeys(Project project) {
    Set<List<String>> keys = new HashSet<>();
    for (Borehole borehole : project.getBoreholes()) {
      AgsRow row = boreholes.computeIfAbsent(borehole, absent -> document.newRow("LOCA"));
      document.text(row, "LOCA_ID", borehole.getName());
      metres(row, "LOCA_NATE", borehole.getEastingMetres());
      metres(row, "LOCA_NATN", borehole.getNorthingMetres());
      metres(row, "LOCA_GL", borehole.getElevationMetres());
      metres(row, "LOCA_FDEP", borehole.getDepthMetres());
      borehole.getSamples().forEach(sample -> writeSample(borehole, sample, keys));
    }
  }

  /** Brings the copied GEOL and WSTG rows up to date. */
  void writeLogs(Project project) {
    Map<List<String>, List<AgsRow>> logs =
        Stream.of("GEOL", "WSTG", "WSTD")
            .flatMap(group -> document.rows(group).stream())
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.group().name().substring(0, 3), row.text("LOCA_ID"))));
    for (Borehole borehole : project.getBoreholes()) {
      writeLayers(borehole, logs.getOrDefault(List.of("GEO", borehole.getName()), List.of()));
      writeWater(borehole, logs.getOrDefault(List.of("WST", borehole.getName()), List.of()));
    }
    if (!project.getElements().isEmpty()) {
      document.note(
          Severity.INFO,
          "elements-left",
          Text.of(
              project.getElements().stream()
                  .map(GeoElement::getName)
                  .collect(Collectors.joining(", "))));
    }
  }

  AgsRow rowOf(Borehole borehole) {
    return boreholes.get(borehole);
  }

  AgsRow rowOf(Sample sample) {
    return samples.get(sample);
  }

  private <T> void adopt(Map<T, AgsRow> rows, T owner, AgsRow source) {
    document.fill(
        rows.computeIfAbsent(owner, absent -> document.copy(source)),
        source,
        source.group().headings());
  }

  private void writeSample(Borehole borehole, Sample sample, Set<List<String>> keys) {
    AgsRow row = samples.computeIfAbsent(sample, absent -> document.newRow("SAMP"));
    document.text(row, "LOCA_ID", borehole.getName());
    metres(row, "SAMP_TOP", sample.getDepthMetres());
    document.text(row, "SAMP_REF", sample.getName());
    document.text(row, "SAMP_TYPE", sample.getKind());
    document.text(row, "SAMP_ID", sample.getLabReference());
    metres(row, "SAMP_BASE", sample.getBaseMetres());
    document.text(row, "SAMP_DESC", sample.getDescription());
    for (int copy = 2; !keys.add(row.texts(Rows.SAMPLE_KEY)); copy++) {
      document.text(row, "SAMP_REF", sample.getName() + "~" + copy);
    }
    if (!row.text("SAMP_REF").equals(sample.getName())) {
      document.note(
          Severity.INFO, "renamed", Text.of(sample.getName()), Text.of(row.text("SAMP_REF")));
    }
  }

  private void writeLayers(Borehole borehole, List<AgsRow> old) {
    Map<Layer, AgsRow> rows = new HashMap<>();
    List<Layer> layers = borehole.getLayers();
    Counterparts.pair(
        layers, old, rows, layer -> depth(layer.getTopMetres()), row -> depth(row, "GEOL_TOP"));
    Counterparts.pair(
        layers, old, rows, layer -> depth(layer.getBaseMetres()), row -> depth(row, "GEOL_BASE"));
    drop(borehole, old.stream().filter(row -> !rows.containsValue(row)).toList());
    for (Layer layer : layers) {
      AgsRow row = rows.computeIfAbsent(layer, absent -> document.newRow("GEOL"));
      document.text(row, "LOCA_ID", borehole.getName());
      metres(row, "GEOL_TOP", layer.getTopMetres());
      metres(row, "GEOL_BASE", layer.getBaseMetres());
      document.text(row, "GEOL_DESC", layer.getDescription());
      document.text(row, "GEOL_LEG", layer.getLegend());
    }
  }

  /** The water level is the shallowest strike, so none may stay above it. */
  private void writeWater(Borehole borehole, List<AgsRow> old) {
    Optional<Double> level = depth(borehole.getWaterLevelMetres());
    drop(
        borehole,
        old.stream()
            .filter(
                row ->
                    depth(row, "WSTG_DPTH")
                        .filter(strike -> strike < level.orElse(Double.MAX_VALUE))
                        .isPresent())
            .toList());
    if (level.isPresent()
        && Rows.of("WSTG", old).stream().noneMatch(row -> depth(row, "WSTG_DPTH").equals(level))) {
      AgsRow row = document.newRow("WSTG");
      document.text(row, "LOCA_ID", borehole.getName());
      metres(row, "WSTG_DPTH", borehole.getWaterLevelMetres());
    }
  }

  private void drop(Borehole borehole, List<AgsRow> rows) {
    rows.forEach(document::remove);
    if (!rows.isEmpty()) {
      document.note(
          Severity.INFO,
          "log-changed",
          Text.of(rows.getFirst().group().name()),
          Text.of(borehole.getName()),
          Text.of(rows.size()));
    }
  }

  /** Text in place of a depth was never imported, and stays. */
  private void metres(AgsRow row, String heading, Double metres) {
    if (metres != null || Typing.number(row.text(heading)).isPresent()) {
      document.exact(
          row, Mapping.of(heading, "", METRE), Optional.ofNullable(metres).map(METRE::of));
    }
  }

  private static Optional<Double> depth(AgsRow row, String heading) {
    return Unit.parse(row.unit(heading))
        .filter(METRE::measuresAs)
        .flatMap(
            unit ->
                Typing.number(row.text(heading))
                    .flatMap(number -> depth(unit.convert(number, METRE))));
  }

  private static Optional<Double> depth(Double metres) {
    return Optional.ofNullable(metres).map(known -> Rounding.asGiven().round(known).doubleValue());
  }
}
