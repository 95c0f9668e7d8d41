package org.gruntlab.io.ags;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Layer;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;

/** Builds the project, its boreholes, layers and samples from PROJ, LOCA, GEOL, WSTG and SAMP. */
final class Site {
  private final AgsFile ags;
  private final Project project;
  private final Map<String, Borehole> boreholes = new HashMap<>();
  private final Map<SampleKey, Sample> samples = new HashMap<>();

  /** A sample's rows mostly follow each other, and its key is slow to work out. */
  private AgsRow lastRow;

  private SampleKey lastKey;

  /** The five headings that identify a sample. */
  private record SampleKey(
      String borehole, Optional<Double> topMetres, String reference, String type, String id) {}

  Site(AgsFile ags, Project project) {
    this.ags = ags;
    this.project = project;
  }

  void read() {
    ags.rows("PROJ").stream()
        .findFirst()
        .ifPresent(
            row ->
                project.setSite(
                    row.text("PROJ_NAME").isEmpty() ? row.text("PROJ_ID") : row.text("PROJ_NAME")));
    ags.rows("LOCA").forEach(this::readBorehole);
    ags.rows("GEOL").forEach(this::readLayer);
    project.getBoreholes().forEach(Site::sortLayers);
    ags.rows("WSTG").forEach(this::readWaterStrike);
    for (AgsRow row : ags.rows("SAMP")) {
      Sample sample = samples.computeIfAbsent(key(row), key -> addSample(key, row));
      sample.setBaseMetres(metres(row, "SAMP_BASE").orElse(null));
      sample.setDescription(row.text("SAMP_DESC"));
    }
  }

  /** The sample that a test's row names. One with no SAMP row is made, and merged with no other. */
  Sample sampleOf(AgsRow row) {
    return samples.computeIfAbsent(
        key(row),
        key -> {
          ags.note(
              row.line(),
              Severity.WARNING,
              "no-sample-row",
              Text.of(key.borehole()),
              Text.of(key.reference()),
              Text.of(row.text("SAMP_TOP")));
          return addSample(key, row);
        });
  }

  /** The borehole that a row names, if the import made one. */
  Optional<Borehole> findBorehole(AgsRow row) {
    return row.group().has("LOCA_ID")
        ? Optional.ofNullable(boreholes.get(row.text("LOCA_ID")))
        : Optional.empty();
  }

  /** The sample that a row names, if the import made one. */
  Optional<Sample> findSample(AgsRow row) {
    return row.group().has("SAMP_TOP")
        ? Optional.ofNullable(samples.get(key(row)))
        : Optional.empty();
  }

  private void readBorehole(AgsRow row) {
    Borehole borehole = boreholes.computeIfAbsent(row.text("LOCA_ID"), this::addBorehole);
    borehole.setEastingMetres(metres(row, "LOCA_NATE").orElse(null));
    borehole.setNorthingMetres(metres(row, "LOCA_NATN").orElse(null));
    borehole.setElevationMetres(metres(row, "LOCA_GL").orElse(null));
    borehole.setDepthMetres(metres(row, "LOCA_FDEP").orElse(null));
  }

  private void readLayer(AgsRow row) {
    Layer layer = Models.layer();
    layer.setTopMetres(metres(row, "GEOL_TOP").orElse(null));
    layer.setBaseMetres(metres(row, "GEOL_BASE").orElse(null));
    layer.setDescription(row.text("GEOL_DESC"));
    layer.setLegend(row.text("GEOL_LEG"));
    boreholeOf(row).getLayers().add(layer);
  }

  /** The shallowest strike stands for the water level. */
  private void readWaterStrike(AgsRow row) {
    Borehole borehole = boreholeOf(row);
    metres(row, "WSTG_DPTH")
        .filter(
            depth ->
                borehole.getWaterLevelMetres() == null || depth < borehole.getWaterLevelMetres())
        .ifPresent(borehole::setWaterLevelMetres);
  }

  private static void sortLayers(Borehole borehole) {
    List<Layer> sorted =
        borehole.getLayers().stream()
            .sorted(
                Comparator.comparing(
                    Layer::getTopMetres, Comparator.nullsLast(Comparator.naturalOrder())))
            .toList();
    borehole.getLayers().clear();
    borehole.getLayers().addAll(sorted);
  }

  private Borehole boreholeOf(AgsRow row) {
    return boreholes.computeIfAbsent(
        row.text("LOCA_ID"),
        name -> {
          ags.note(row.line(), Severity.WARNING, "no-borehole-row", Text.of(name));
          return addBorehole(name);
        });
  }

  private Borehole addBorehole(String name) {
    project.getBoreholes().add(Models.borehole(name));
    return project.getBoreholes().getLast();
  }

  private Sample addSample(SampleKey key, AgsRow row) {
    Sample sample = Models.sample(key.reference());
    sample.setDepthMetres(metres(row, "SAMP_TOP").orElse(null));
    sample.setKind(key.type());
    sample.setLabReference(key.id());
    boreholeOf(row).getSamples().add(sample);
    return sample;
  }

  /** A depth with no unit is not imported, but its number still tells two samples apart. */
  private SampleKey key(AgsRow row) {
    if (!isLikeLast(row)) {
      lastRow = row;
      lastKey = readKey(row);
    }
    return lastKey;
  }

  private boolean isLikeLast(AgsRow row) {
    boolean alike = lastRow != null && lastRow.group() == row.group();
    for (String heading : Rows.SAMPLE_KEY) {
      alike = alike && lastRow.text(heading).equals(row.text(heading));
    }
    return alike;
  }

  private SampleKey readKey(AgsRow row) {
    return new SampleKey(
        row.text("LOCA_ID"),
        metres(row, "SAMP_TOP").or(() -> Typing.number(row.text("SAMP_TOP"))),
        row.text("SAMP_REF"),
        row.text("SAMP_TYPE"),
        row.text("SAMP_ID"));
  }

  private Optional<Double> metres(AgsRow row, String heading) {
    if (row.text(heading).isEmpty()) {
      return Optional.empty();
    }
    Optional<Double> number = Typing.number(row.text(heading));
    Optional<Unit> unit = ags.unit(row, heading).filter(METRE::measuresAs);
    if (unit.isEmpty()) {
      ags.note(
          row.group().lineOf("UNIT"),
          Severity.WARNING,
          "unit-unusable",
          Text.of(heading),
          Text.of(row.unit(heading)));
    } else if (number.isEmpty()) {
      ags.note(
          row.line(),
          Severity.WARNING,
          "not-a-number",
          Text.of(heading),
          Text.of(row.text(heading)));
    }
    return unit.flatMap(
        known ->
            number.map(
                amount -> Rounding.asGiven().round(known.convert(amount, METRE)).doubleValue()));
  }
}
