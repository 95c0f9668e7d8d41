package org.gruntlab.ui.exchange;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.method.unit.Units;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.widgets.Scroller;

/** The small widgets of the wizard's pages. */
final class Controls {
  private static final int REPORT_WIDTH = 640;

  private Controls() {}

  static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    return grid;
  }

  static Composite page(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    return page;
  }

  static Scroller scroller(Composite parent, int columns) {
    Scroller scroller = new Scroller(parent, columns);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, 200)
        .applyTo(scroller.control());
    return scroller;
  }

  /** Replaces what a scroller shows. */
  static void refill(Scroller scroller, Consumer<Composite> filler) {
    scroller.clear();
    filler.accept(scroller.content());
    scroller.reflow();
  }

  static Label label(Composite parent, String words) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(Dialogs.literal(words));
    return label;
  }

  /** A list to pick from. The wheel scrolls past it, and never changes the pick. */
  static Combo choice(Composite parent, List<String> items, Runnable picked) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.addListener(SWT.Selection, event -> picked.run());
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    GridDataFactory.fillDefaults().grab(true, false).hint(140, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  /**
   * The units that a field may have, with this one picked; none for a field that is not a number.
   */
  static Combo units(Composite parent, Field field, String unit, Runnable picked) {
    Combo combo = choice(parent, List.of(), picked);
    GridDataFactory.fillDefaults().hint(110, SWT.DEFAULT).applyTo(combo);
    offerUnits(combo, field, unit);
    return combo;
  }

  static void offerUnits(Combo combo, Field field, String unit) {
    combo.setVisible(field instanceof NumberField);
    if (field instanceof NumberField number) {
      Optional<Unit> given =
          Unit.parse(unit)
              .filter(one -> !unit.isEmpty() && one.measuresAs(number.unit()))
              .or(() -> Optional.of(ONE).filter(one -> number.pure()));
      combo.setItems(
          Stream.concat(Units.alike(number.unit()).stream(), given.stream())
              .map(Unit::id)
              .distinct()
              .toArray(String[]::new));
      given.ifPresent(one -> combo.setText(one.id()));
    }
  }

  static Button button(Composite parent, int style, String caption, Runnable pressed) {
    Button button = new Button(parent, style);
    button.setText(TableWizard.CAPTIONS.local(caption));
    button.addListener(SWT.Selection, event -> pressed.run());
    return button;
  }

  static StyledText report(Composite parent, int height) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    text.setMargins(4, 4, 4, 4);
    text.setWrapIndent(16);
    GridDataFactory.fillDefaults().grab(true, true).hint(REPORT_WIDTH, height).applyTo(text);
    return text;
  }
}
