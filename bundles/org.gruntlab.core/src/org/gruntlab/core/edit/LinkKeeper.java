package org.gruntlab.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gruntlab.core.project.LinkText;
import org.gruntlab.core.project.Projects;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.data.Data;
import org.gruntlab.model.data.Datum;

/**
 * Remembers where each link leads, and rewrites those that a change of the tree has turned away.
 */
final class LinkKeeper {
  private final List<Link> links = new ArrayList<>();

  private record Link(
      LabTest holder, LinkText text, LabTest target, LinkText inFull, Consumer<Datum> writer) {}

  LinkKeeper(Project project) {
    for (LabTest test : Projects.tests(project)) {
      test.getEntries().forEach(entry -> remember(test, entry.getValue(), entry::setValue));
      test.getTables()
          .forEach(table -> table.getColumns().forEach(column -> remember(test, column)));
    }
  }

  void restore() {
    for (Link link : links) {
      boolean present = Projects.project(link.holder()).isPresent();
      List<LabTest> now = link.text().candidates(link.holder());
      boolean gone = Projects.project(link.target()).isEmpty();
      // A link whose test is deleted must break, and not pass to another test of that method.
      if (present && !now.equals(List.of(link.target())) && !(gone && now.isEmpty())) {
        LinkText text = gone ? link.inFull() : LinkText.to(link.target(), link.text().result());
        link.writer().accept(Datum.of(text.toString()));
      }
    }
  }

  private void remember(LabTest test, DataColumn column) {
    for (int row : column.getCells().textRows()) {
      remember(
          test,
          column.getCells().get(row),
          rewritten -> {
            List<Datum> cells = column.getCells().toList();
            cells.set(row, rewritten);
            column.setCells(Data.of(cells));
          });
    }
  }

  private void remember(LabTest test, Datum value, Consumer<Datum> writer) {
    if (value instanceof Datum.Verbatim(String words)) {
      LinkText.parse(words)
          .ifPresent(
              text -> {
                List<LabTest> found = text.candidates(test);
                if (found.size() == 1) {
                  links.add(
                      new Link(
                          test,
                          text,
                          found.getFirst(),
                          LinkText.to(found.getFirst(), text.result()),
                          writer));
                }
              });
    }
  }
}
