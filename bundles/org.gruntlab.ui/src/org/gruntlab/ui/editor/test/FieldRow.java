package org.gruntlab.ui.editor.test;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.widgets.Colours;
import org.gruntlab.ui.widgets.EntryBox;
import org.gruntlab.ui.widgets.Scroller;

/** One field: its caption, its value, and its unit with a menu of other units and links. */
final class FieldRow {
  private static final int INPUT_CHARACTERS = 9;

  private final Field field;
  private final EditorContext context;
  private final List<Control> controls = new ArrayList<>();
  private final Control input;
  private final Consumer<Evaluation> showValue;

  FieldRow(Control above, Field field, EditorContext context) {
    this.field = field;
    this.context = context;
    Composite parent = above.getParent();
    controls.add(
        Scroller.wrapped(
            parent,
            Titles.withSymbol(
                field.caption(), field instanceof NumberField number ? number.symbol() : "")));
    if (field instanceof ChoiceField<?> choice) {
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      combo.addListener(SWT.Selection, event -> choose(choice, combo.getSelectionIndex()));
      // The wheel scrolls the form; it must not change an input on its way.
      combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
      input = combo;
      showValue = evaluation -> showChoice(combo, choice, evaluation);
    } else {
      EntryBox box = new EntryBox(parent, typed -> context.edits().setField(field, typed));
      input = box.box();
      showValue = evaluation -> showText(box, evaluation);
    }
    controls.add(input);
    layOut();
    if (field instanceof NumberField number) {
      controls.add(unitLink(parent, number));
    }
    controls.reversed().forEach(control -> control.moveBelow(above));
  }

  /** Long choices get a line of their own, under the caption. */
  private void layOut() {
    int width =
        INPUT_CHARACTERS * JFaceResources.getDefaultFont().getFontData()[0].getHeight() * 3 / 4;
    boolean ownLine =
        field instanceof ChoiceField<?> choice
            && choice.options().stream()
                .anyMatch(option -> option.caption().local().length() > 2 * INPUT_CHARACTERS);
    GridDataFactory.createFrom((GridData) controls.getFirst().getLayoutData())
        .span(ownLine ? 3 : 1, 1)
        .minSize(width, 0)
        .applyTo(controls.getFirst());
    int span = field instanceof NumberField ? 1 : 2;
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(ownLine ? 3 : span, 1)
        .hint(span * width, SWT.DEFAULT)
        .applyTo(input);
  }

  Control input() {
    return input;
  }

  Control last() {
    return controls.getLast();
  }

  void dispose() {
    controls.forEach(Control::dispose);
  }

  void show(Evaluation evaluation) {
    showValue.accept(evaluation);
    Optional<Finding> finding =
        evaluation.outcome().findings().stream()
            .filter(own -> own.place().equals(Optional.of(Address.of(field))))
            .findFirst();
    Color colour = finding.flatMap(own -> Colours.of(own.severity())).orElse(null);
    (input instanceof Combo ? controls.getFirst() : input).setBackground(colour);
    input.setToolTipText(
        Dialogs.literal(
            Stream.concat(
                    finding.map(own -> own.message().local()).stream(), Stream.of(hint(evaluation)))
                .collect(Collectors.joining("\n"))));
    if (field instanceof NumberField number) {
      Text unit = context.edits().unitOf(number).text();
      ((Link) last()).setText("<a>" + (unit.isEmpty() ? "…" : unit.local()) + "</a>");
      last().setEnabled(context.edits().isAllowed());
    }
  }

  private void showText(EntryBox box, Evaluation evaluation) {
    box.show(
        Stored.entry(evaluation.test(), field.key())
            .map(entry -> CellText.of(field, entry.getValue()))
            .orElse(""));
    box.box().setEditable(context.edits().isAllowed());
    box.box().setMessage(standIn(evaluation));
  }

  /** What an empty field stands for, in the unit that the row shows. */
  private String standIn(Evaluation evaluation) {
    Sheet sheet = evaluation.sheet();
    if (field instanceof NumberField number
        && sheet.isReadable(number)
        && !context.edits().unitOf(number).equals(number.unit())) {
      return sheet
          .find(number)
          .map(value -> Rounding.upTo(4).text(value.in(context.edits().unitOf(number))).local())
          .orElse("");
    }
    return sheet.shown(field).local();
  }

  private void showChoice(Combo combo, ChoiceField<?> choice, Evaluation evaluation) {
    String stored = Stored.words(evaluation.test(), field);
    int index = choice.option(stored).map(choice.options()::indexOf).orElse(-1);
    // The first item stands for no choice, and shows what takes its place: a default, a link or a
    // typo.
    String standIn = index < 0 ? evaluation.sheet().shown(field).local() : "";
    String[] items =
        Stream.concat(
                Stream.of(standIn.isEmpty() ? "" : "(" + standIn + ")"),
                choice.options().stream().map(option -> option.caption().local()))
            .toArray(String[]::new);
    if (!Arrays.equals(items, combo.getItems())) {
      combo.setItems(items);
    }
    combo.select(index + 1);
    combo.setEnabled(context.edits().isAllowed());
  }

  private void choose(ChoiceField<?> choice, int index) {
    context.edits().setField(field, index < 1 ? "" : choice.options().get(index - 1).choice().id());
  }

  private String hint(Evaluation evaluation) {
    List<String> lines = new ArrayList<>(List.of(field.key()));
    if (field instanceof NumberField number && !number.range().text(number.unit()).isEmpty()) {
      lines.add(number.range().text(number.unit()).local());
    }
    if (evaluation.sheet().cell(field) instanceof Cell.Linked(Result result, String id)) {
      Projects.tests(context.open().project()).stream()
          .filter(test -> test.getId().equals(id))
          .findFirst()
          .ifPresent(
              source -> lines.add(result.textWithUnit().local() + " ← " + Titles.brief(source)));
    } else if (!evaluation.sheet().shown(field).isEmpty()) {
      lines.add(
          evaluation.sheet().shown(field).local()
              + (field instanceof NumberField number ? " " + number.unit().text().local() : ""));
    }
    return String.join("\n", lines);
  }

  private Link unitLink(Composite parent, NumberField number) {
    Link link = new Link(parent, SWT.NONE);
    link.setToolTipText(TestPane.CAPTIONS.local("unit-or-link"));
    Menu menu =
        Menus.attach(
            link,
            items -> {
              NumberMenus.units(
                  items,
                  context.edits().unitOf(number),
                  unit -> context.edits().setUnit(number, unit));
              items.add(new Separator());
              items.add(
                  NumberMenus.link(
                      context, number, text -> context.edits().setField(number, text)));
            });
    link.addListener(SWT.Selection, event -> menu.setVisible(true));
    return link;
  }
}
