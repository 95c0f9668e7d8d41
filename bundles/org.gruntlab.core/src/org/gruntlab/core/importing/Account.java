package org.gruntlab.core.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gruntlab.core.Problem;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Sample;

/** What an import did to a project. */
public final class Account implements Printable {
  private final List<LabTest> added = new ArrayList<>();
  private final List<LabTest> updated = new ArrayList<>();
  private final List<LabTest> unchanged = new ArrayList<>();
  private final List<Problem> notes = new ArrayList<>();
  private int boreholes;
  private int samples;
  private int layers;
  private final Set<Borehole> boreholesMet = new HashSet<>();
  private final Set<Sample> samplesMet = new HashSet<>();

  public List<LabTest> added() {
    return added;
  }

  public List<LabTest> updated() {
    return updated;
  }

  /** The tests that the project had already. */
  public List<LabTest> unchanged() {
    return unchanged;
  }

  public List<Problem> notes() {
    return notes;
  }

  void countBorehole() {
    boreholes++;
  }

  void countSample() {
    samples++;
  }

  void countLayers(int count) {
    layers += count;
  }

  /** Counts a borehole that the files name, whether new or matched. */
  void meet(Borehole borehole) {
    boreholesMet.add(borehole);
  }

  void meet(Sample sample) {
    samplesMet.add(sample);
  }

  @Override
  public Text text() {
    return Importers.CAPTIONS.text(
        "account",
        Text.of(added.size()),
        Text.of(updated.size()),
        Text.of(unchanged.size()),
        Text.of(boreholes),
        Text.of(samples),
        Text.of(layers),
        Text.of(boreholesMet.size() - boreholes),
        Text.of(samplesMet.size() - samples));
  }
}
