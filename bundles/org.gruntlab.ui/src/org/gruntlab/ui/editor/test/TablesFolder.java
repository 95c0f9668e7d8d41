package org.gruntlab.ui.editor.test;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.EditorPage;
import org.gruntlab.ui.editor.PageFolder;
import org.gruntlab.ui.editor.Pane;

/**
 * A tab for each table of inputs that the scheme needs, and one for each derived table of its own.
 */
final class TablesFolder implements Pane {
  private final EditorContext context;
  private final PageFolder folder;
  private final Map<String, ReadingsPage> inputs = new HashMap<>();
  private final Map<String, DerivedPage> derived = new HashMap<>();

  TablesFolder(Composite parent, EditorContext context) {
    this.context = context;
    folder = new PageFolder(parent, context, List.of());
    context.onPick(this::reveal);
  }

  @Override
  public void refresh() {
    Evaluation evaluation = context.evaluation();
    for (Table table : evaluation.declaration().tables()) {
      boolean wanted =
          table.applies().holdsFor(evaluation.sheet())
              || Stored.table(evaluation.test(), table.key()).isPresent();
      keep(inputs, table.key(), wanted, () -> new ReadingsPage(table, context));
    }
    // Values per reading stand beside the readings.
    Set<String> own =
        evaluation.outcome().tables().stream()
            .filter(
                table ->
                    !table.lines().isEmpty()
                        && evaluation
                            .declaration()
                            .table(table.key())
                            .filter(input -> ReadingsModel.isPerRow(table, input))
                            .isEmpty())
            .map(DerivedTable::key)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Stream.concat(own.stream(), derived.keySet().stream())
        .toList()
        .forEach(key -> keep(derived, key, own.contains(key), () -> new DerivedPage(key, context)));
    folder.refresh();
  }

  PageFolder folder() {
    return folder;
  }

  @Override
  public void focus() {
    folder.focus();
  }

  private <P extends EditorPage> void keep(
      Map<String, P> pages, String key, boolean wanted, Supplier<P> make) {
    if (wanted && !pages.containsKey(key)) {
      pages.put(key, make.get());
      folder.add(pages.get(key));
    } else if (!wanted && pages.containsKey(key)) {
      folder.remove(pages.get(key));
      pages.values().retainAll(folder.pages());
    }
  }

  private void reveal(Address place) {
    ReadingsPage page = inputs.get(place.table());
    if (page != null) {
      folder.show(page);
      page.reveal(place);
    }
  }
}
