package org.gruntlab.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.input.SheetData;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;

/** A sheet that is put together from the results of tests, and is never stored. */
final class LinkedSheet implements SheetData {
  private final Map<Address, Cell> cells = new HashMap<>();
  private final Map<String, Outcome> linked = new HashMap<>();
  private final List<LabTest> testsByRow = new ArrayList<>();
  private final SequencedSet<String> labels = new LinkedHashSet<>();
  private final Table table;

  LinkedSheet(Table table) {
    this.table = table;
  }

  void put(Field field, Cell cell) {
    cells.put(Address.of(field), cell);
  }

  void put(Field field, Choice choice) {
    put(field, new Cell.Words(choice.id()));
  }

  /** Starts a row that stands for a test. */
  void addRow(LabTest test, TextField label) {
    testsByRow.add(test);
    putInRow(label, new Cell.Words(label(test)));
  }

  void putInRow(Field column, Cell cell) {
    cells.put(new Address(table.key(), testsByRow.size() - 1, column.key()), cell);
  }

  Cell link(Evaluation test, Result result) {
    linked.put(test.test().getId(), test.outcome());
    return new Cell.Linked(result, test.test().getId());
  }

  List<LabTest> testsByRow() {
    return testsByRow;
  }

  /** Runs a method on it, as a test that belongs to no project. */
  Evaluation evaluate(Method method, GeoElement element, String key, List<Finding> more) {
    LabTest test = Models.test(method.declaration().id(), key);
    Projects.project(element)
        .ifPresent(
            project -> {
              put(
                  RecordFields.SITE,
                  project.getSite().isEmpty() ? Cell.EMPTY : new Cell.Words(project.getSite()));
              put(
                  RecordFields.ORGANISATION,
                  project.getOrganisation().isEmpty()
                      ? Cell.EMPTY
                      : new Cell.Words(project.getOrganisation()));
            });
    InstalledMethod installed = new InstalledMethod(method, Optional.empty());
    Sheet sheet = new Sheet(installed.declaration(), this);
    return new Evaluation(test, Optional.of(installed), sheet, method.run(sheet).with(more));
  }

  @Override
  public Cell cell(Address address) {
    return cells.getOrDefault(address, Cell.EMPTY);
  }

  @Override
  public Outcome outcome(String test) {
    return linked.get(test);
  }

  @Override
  public int rowCount(String key) {
    return key.equals(table.key()) ? testsByRow.size() : 0;
  }

  @Override
  public boolean isExcluded(String key, int row) {
    return false;
  }

  /** The points of a test are grouped by it, so two tests must never share one. */
  private String label(LabTest test) {
    int row = testsByRow.size() - 1;
    if (row > 0 && testsByRow.get(row - 1) == test) {
      return labels.getLast();
    }
    Identity identity = Identity.of(test);
    String name =
        Stream.of(
                identity.borehole(),
                identity.sample(),
                identity.test().equals("1") ? "" : identity.test())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" / "));
    String label = name.isEmpty() ? "1" : name;
    for (int twin = 2; !labels.add(label); twin++) {
      label = name + " (" + twin + ")";
    }
    return label;
  }
}
