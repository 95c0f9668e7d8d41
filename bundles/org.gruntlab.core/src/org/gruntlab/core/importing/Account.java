package org.gruntlab.core.importing;

import java.util.ArrayList;
import java.util.List;
import org.gruntlab.core.Problem;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;

/** What an import did to a project. */
public final class Account implements Printable {
  private final List<LabTest> added = new ArrayList<>();
  private final List<LabTest> updated = new ArrayList<>();
  private final List<LabTest> unchanged = new ArrayList<>();
  private final List<Problem> notes = new ArrayList<>();
  private int boreholes;
  private int samples;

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

  @Override
  public Text text() {
    return Importers.CAPTIONS.text(
        "account",
        Text.of(added.size()),
        Text.of(updated.size()),
        Text.of(unchanged.size()),
        Text.of(boreholes),
        Text.of(samples));
  }
}
