package org.gruntlab.ui.grid;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.AbstractUiBindingConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommand;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.selection.action.CellSelectionDragMode;
import org.eclipse.nebula.widgets.nattable.ui.action.NoOpMouseAction;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.IMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;
import org.gruntlab.ui.Menus;

/** The keys and menu items that act on a grid's selection. */
final class GridKeys {
  private GridKeys() {}

  private record Key(
      String caption, int modifiers, int code, boolean edits, Consumer<Ranges> action) {}

  private static final List<Key> KEYS =
      List.of(
          new Key("cut", SWT.MOD1, 'x', true, Ranges::cut),
          new Key("copy", SWT.MOD1, 'c', false, ranges -> ranges.copy(false)),
          new Key(
              "copy-with-headings", SWT.MOD1 | SWT.MOD2, 'c', false, ranges -> ranges.copy(true)),
          new Key("paste", SWT.MOD1, 'v', true, Ranges::paste),
          new Key("fill-down", SWT.MOD1, 'd', true, Ranges::fillDown),
          new Key("clear", SWT.NONE, SWT.DEL, true, Ranges::clear));

  static void install(Grid grid, NatTable table) {
    table.addConfiguration(
        new AbstractUiBindingConfiguration() {
          @Override
          public void configureUiBindings(UiBindingRegistry registry) {
            KEYS.forEach(
                key ->
                    registry.registerFirstKeyBinding(
                        new KeyEventMatcher(key.modifiers(), key.code()),
                        (source, event) -> key.action().accept(new Ranges(grid))));
            // A click selects, as in a spreadsheet; NatTable's own would start an edit.
            IMouseEventMatcher onCell = MouseEventMatcher.bodyLeftClick(SWT.NONE);
            registry.registerFirstSingleClickBinding(onCell, new NoOpMouseAction());
            registry.registerFirstMouseDragMode(onCell, new CellSelectionDragMode());
            registry.registerFirstDoubleClickBinding(
                new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
            registry.registerFirstKeyBinding(
                event ->
                    !Character.isISOControl(event.character)
                        && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0,
                (source, event) ->
                    source.doCommand(
                        new EditSelectionCommand(
                            source, source.getConfigRegistry(), event.character)));
          }
        });
  }

  static void fill(IMenuManager menu, Grid grid) {
    KEYS.stream()
        .filter(key -> !key.edits() || grid.isEditable())
        .forEach(
            key ->
                menu.add(
                    Menus.action(
                        Grid.CAPTIONS.local(key.caption())
                            + "\t"
                            + Action.convertAccelerator(
                                key.modifiers() | Character.toUpperCase(key.code())),
                        grid.row() >= 0,
                        () -> key.action().accept(new Ranges(grid)))));
  }
}
