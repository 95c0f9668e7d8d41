package org.gruntlab.ui.editor.test;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.input.Address;
import org.gruntlab.model.TestStatus;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.editor.Pane;
import org.gruntlab.ui.widgets.Colours;
import org.gruntlab.ui.widgets.Scroller;

/** The fields that the test's scheme needs: the usual and the filled, or all on request. */
final class FieldsForm implements Pane {
  private final EditorContext context;
  private final Scroller scroller;
  private final Label banner;
  private final Button all;
  private final Map<String, FieldRow> rows = new LinkedHashMap<>();
  private final Map<Declaration.Section, Label> headings = new LinkedHashMap<>();

  /** A field that was emptied must not vanish from under the cursor. */
  private final Set<String> everFilled = new HashSet<>();

  FieldsForm(Composite parent, EditorContext context) {
    this.context = context;
    scroller = new Scroller(parent, 3);
    Declaration declaration = context.evaluation().declaration();
    scroller.heading(declaration.name().local());
    scroller.line(declaration.standard().text().local()).setForeground(Colours.MUTED);
    banner = scroller.line("");
    all = new Button(scroller.content(), SWT.CHECK);
    all.setText(TestPane.CAPTIONS.local("all-fields"));
    all.addListener(SWT.Selection, event -> refresh());
    GridDataFactory.fillDefaults().span(3, 1).applyTo(all);
    declaration
        .sections()
        .forEach(section -> headings.put(section, scroller.heading(section.caption().local())));
    context.onPick(this::reveal);
  }

  @Override
  public void refresh() {
    Evaluation evaluation = context.evaluation();
    boolean reshaped = showBanner(evaluation);
    for (Map.Entry<Declaration.Section, Label> section : headings.entrySet()) {
      Control above = section.getValue();
      for (Field field : section.getKey().fields()) {
        boolean wanted = isWanted(field, evaluation);
        if (wanted != rows.containsKey(field.key())) {
          reshaped = true;
          toggle(field, above);
        }
        if (wanted) {
          rows.get(field.key()).show(evaluation);
          above = rows.get(field.key()).last();
        }
      }
      reshaped |= setShown(section.getValue(), above != section.getValue());
    }
    if (reshaped) {
      scroller.content().setTabList(rows().map(FieldRow::input).toArray(Control[]::new));
      scroller.reflow();
    }
  }

  private Stream<FieldRow> rows() {
    return context.evaluation().declaration().fields().stream()
        .map(field -> rows.get(field.key()))
        .filter(Objects::nonNull);
  }

  private void toggle(Field field, Control above) {
    if (rows.containsKey(field.key())) {
      rows.remove(field.key()).dispose();
    } else {
      rows.put(field.key(), new FieldRow(above, field, context));
    }
  }

  private boolean isWanted(Field field, Evaluation evaluation) {
    boolean named =
        evaluation.outcome().findings().stream()
            .anyMatch(finding -> finding.place().equals(Optional.of(Address.of(field))));
    if (named || !Stored.words(evaluation.test(), field).isEmpty()) {
      everFilled.add(field.key());
    }
    return everFilled.contains(field.key())
        || field.usage().applies().holdsFor(evaluation.sheet())
            && (all.getSelection() || field.usage().usual() || evaluation.sheet().has(field));
  }

  private boolean showBanner(Evaluation evaluation) {
    boolean approved = evaluation.test().getStatus() == TestStatus.APPROVED;
    banner.setText(TestPane.CAPTIONS.local(approved ? "approved" : "method-missing"));
    banner.setBackground(approved ? Colours.APPROVED : Colours.DOUBT);
    return setShown(banner, !context.edits().isAllowed());
  }

  private static boolean setShown(Control control, boolean shown) {
    GridData layout = (GridData) control.getLayoutData();
    boolean changed = layout.exclude == shown;
    layout.exclude = !shown;
    control.setVisible(shown);
    return changed;
  }

  private void reveal(Address place) {
    if (place.isField()) {
      everFilled.add(place.key());
      refresh();
      Optional.ofNullable(rows.get(place.key()))
          .map(FieldRow::input)
          .ifPresent(
              input -> {
                scroller.control().showControl(input);
                input.setFocus();
              });
    }
  }
}
