package org.gruntlab.ui;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.gruntlab.ui.commands.Verb;
import org.gruntlab.ui.widgets.Picker;

/** Works the workbench's real widgets, as a user's hands would. */
final class Desk {
  /** Only so that a fault ends the test; nothing is timed. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private Desk() {}

  static void settle() {
    while (Display.getCurrent().readAndDispatch()) {
      Thread.onSpinWait();
    }
  }

  static void await(BooleanSupplier condition) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      assertTrue(Instant.now().isBefore(end), "It never happened");
      Display.getCurrent().timerExec(50, () -> {});
      Display.getCurrent().sleep();
      settle();
    }
  }

  /** Runs a command as its menu item does. */
  static void run(Verb verb) {
    assertDoesNotThrow(
        () ->
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(verb.commandId(), null));
    settle();
  }

  /** Runs a command, types into the dialog that it opens, and presses OK. */
  static void run(Verb verb, String answer) {
    Display.getCurrent()
        .asyncExec(
            () -> {
              Shell dialog =
                  Stream.of(Dialogs.shell().getShells())
                      .filter(shell -> shell.getDefaultButton() != null)
                      .findFirst()
                      .orElseThrow();
              within(dialog, Text.class).findFirst().orElseThrow().setText(answer);
              await(
                  () ->
                      dialog.getDefaultButton().isEnabled()
                          && within(dialog, org.eclipse.swt.widgets.Table.class)
                              .allMatch(
                                  list ->
                                      list.getSelectionCount() == 1
                                          && Picker.matches(
                                              list.getSelection()[0].getText(), answer)));
              dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
            });
    run(verb);
  }

  /** The visible controls of a kind. */
  static <T> List<T> find(Class<T> type) {
    return within(Dialogs.shell(), type).toList();
  }

  /** Types into the box beside or below a label. */
  static void type(String caption, String value) {
    Label label =
        find(Label.class).stream()
            .filter(one -> one.getText().startsWith(caption) && next(one) instanceof Text)
            .findFirst()
            .orElseThrow(() -> new AssertionError("No field " + caption));
    Text box = (Text) next(label);
    box.setText(value);
    box.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  static void tick(String caption) {
    Button box =
        find(Button.class).stream()
            .filter(one -> one.getText().equals(caption))
            .findFirst()
            .orElseThrow();
    box.setSelection(true);
    box.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static void showTab(String title) {
    for (CTabFolder folder : find(CTabFolder.class)) {
      Stream.of(folder.getItems())
          .filter(tab -> tab.getText().equals(title))
          .forEach(tab -> showTab(folder, tab));
    }
  }

  static void showTab(CTabFolder folder, CTabItem tab) {
    folder.setSelection(tab);
    Event event = new Event();
    event.item = tab;
    folder.notifyListeners(SWT.Selection, event);
    settle();
  }

  static void key(Control control, int modifiers, int code) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = code;
    event.character = modifiers == SWT.NONE ? (char) code : 0;
    control.notifyListeners(SWT.KeyDown, event);
    settle();
  }

  static void paste(NatTable table, int row, String heading, String text) {
    select(table, row, heading);
    Clipboard clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(new String[] {text}, new Transfer[] {TextTransfer.getInstance()});
    key(table, SWT.MOD1, 'v');
    clipboard.dispose();
  }

  static void select(NatTable table, int row, String heading) {
    int column =
        IntStream.range(1, table.getColumnCount())
            .filter(at -> table.getDataValueByPosition(at, 0).toString().startsWith(heading))
            .findFirst()
            .orElseThrow(
                () ->
                    new AssertionError(
                        "No column " + heading + " among " + table.getColumnCount()));
    table.doCommand(new SelectCellCommand(table, column, row + 1, false, false));
  }

  static void drag(Control control, Point from, Point to) {
    mouse(control, SWT.MouseMove, from, 0);
    mouse(control, SWT.MouseDown, from, 0);
    mouse(control, SWT.MouseMove, new Point((from.x + to.x) / 2, (from.y + to.y) / 2), SWT.BUTTON1);
    mouse(control, SWT.MouseMove, to, SWT.BUTTON1);
    mouse(control, SWT.MouseUp, to, SWT.BUTTON1);
    settle();
  }

  static void mouse(Control control, int type, Point at, int state) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.count = 1;
    event.stateMask = state;
    control.notifyListeners(type, event);
  }

  /** The leftmost pixel of a colour that a control paints. */
  static Optional<Point> pixel(Control control, RGB colour) {
    Point size = control.getSize();
    Image image = new Image(control.getDisplay(), size.x, size.y);
    Event paint = new Event();
    paint.gc = new GC(image);
    control.notifyListeners(SWT.Paint, paint);
    paint.gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    return IntStream.range(0, size.x * size.y)
        .mapToObj(at -> new Point(at / size.y, at % size.y))
        .filter(at -> pixels.palette.getRGB(pixels.getPixel(at.x, at.y)).equals(colour))
        .findFirst();
  }

  private static Control next(Control control) {
    List<Control> siblings = List.of(control.getParent().getChildren());
    return siblings.get((siblings.indexOf(control) + 1) % siblings.size());
  }

  private static <T> Stream<T> within(Control control, Class<T> type) {
    Stream<T> inside =
        control instanceof Composite composite
            ? Stream.of(composite.getChildren())
                .filter(Control::isVisible)
                .flatMap(child -> within(child, type))
            : Stream.empty();
    return type.isInstance(control) ? Stream.concat(Stream.of(type.cast(control)), inside) : inside;
  }
}
