package org.gruntlab.core.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.Entry;
import org.gruntlab.model.LabTest;

/**
 * Reports what a test holds that its method does not declare. A misspelt key must not go unseen.
 */
final class UnknownKeys {
  private UnknownKeys() {}

  static List<Finding> of(LabTest test, Declaration declaration) {
    List<Finding> findings = new ArrayList<>();
    test.getEntries().stream()
        .map(Entry::getKey)
        .filter(key -> declaration.field(key).isEmpty())
        .forEach(key -> findings.add(finding("unknown-field", key, new Address("", -1, key))));
    for (DataTable stored : test.getTables()) {
      declaration
          .table(stored.getKey())
          .ifPresentOrElse(
              table ->
                  stored.getColumns().stream()
                      .map(DataColumn::getKey)
                      .filter(key -> table.column(key).isEmpty())
                      .forEach(
                          key ->
                              findings.add(
                                  finding(
                                      "unknown-column", key, new Address(table.key(), -1, key)))),
              () ->
                  findings.add(
                      finding(
                          "unknown-table", stored.getKey(), new Address(stored.getKey(), -1, ""))));
    }
    return findings;
  }

  private static Finding finding(String message, String key, Address place) {
    return Finding.warning("", Evaluator.TERMS.text(message, Text.of(key))).at(place);
  }
}
