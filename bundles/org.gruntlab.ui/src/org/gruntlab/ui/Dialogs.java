package org.gruntlab.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.Rejection;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** The questions and messages that all commands share. */
public final class Dialogs {
  private static final String TITLE = "Gruntlab";
  private static String folder = System.getProperty("user.dir");

  private Dialogs() {}

  /** An edit that may be refused. */
  public interface Attempt {
    void run() throws Rejection, FileException;
  }

  public static Shell shell() {
    return Editors.page().getWorkbenchWindow().getShell();
  }

  /** Runs it, and shows the reason if it is refused. */
  public static boolean attempt(Attempt attempt) {
    try {
      attempt.run();
      return true;
    } catch (Rejection e) {
      refuse(e);
    } catch (FileException e) {
      refuse(e.problem());
    }
    return false;
  }

  public static void refuse(Printable reason) {
    MessageDialog.openError(shell(), TITLE, literal(reason.text().local()));
  }

  public static void inform(Printable news) {
    MessageDialog.openInformation(shell(), TITLE, literal(news.text().local()));
  }

  /** The number of the button pressed, or −1. */
  public static int ask(String question, String... buttons) {
    return new MessageDialog(
            shell(), TITLE, null, literal(question), MessageDialog.QUESTION, 0, buttons)
        .open();
  }

  /** Asks for a name until the action takes it, or the user gives up. */
  public static void askName(
      String title, String prompt, String initial, Function<String, Attempt> action) {
    InputDialog dialog = new InputDialog(shell(), title, prompt, initial, null);
    if (dialog.open() == Window.OK && !attempt(action.apply(dialog.getValue()))) {
      askName(title, prompt, dialog.getValue(), action);
    }
  }

  /** Files with these endings, such as {@code .csv}. */
  public static List<Path> filesToOpen(String title, List<String> extensions) {
    FileDialog dialog = fileDialog(title, SWT.OPEN | SWT.MULTI);
    dialog.setFilterExtensions(
        extensions.stream()
            .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
            .map(ending -> "*" + ending)
            .collect(Collectors.joining(";")),
        "*");
    dialog.setFilterNames(String.join(", ", extensions), Titles.CAPTIONS.local("all-files"));
    if (dialog.open() == null) {
      return List.of();
    }
    folder = dialog.getFilterPath();
    return Stream.of(dialog.getFileNames()).map(name -> Path.of(folder).resolve(name)).toList();
  }

  /** A file with this ending, which is added if the user leaves it out. */
  public static Optional<Path> fileToSave(String title, String name, String extension) {
    FileDialog dialog = fileDialog(title, SWT.SAVE);
    dialog.setFileName(name.replaceAll("\\s*[\\\\/:*?\"<>|\\p{Cc}]+\\s*", "-") + extension);
    dialog.setFilterExtensions("*" + extension);
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    folder = dialog.getFilterPath();
    if (chosen.toLowerCase(Locale.ROOT).endsWith(extension)) {
      return Optional.of(Path.of(chosen));
    }
    Path file = Path.of(chosen + extension);
    boolean free =
        !Files.exists(file)
            || ask(
                    Titles.CAPTIONS.local("replace", Text.of(file.toString())),
                    IDialogConstants.NO_LABEL,
                    IDialogConstants.YES_LABEL)
                == 1;
    return free ? Optional.of(file) : Optional.empty();
  }

  /** Text for a label or a menu, where an ampersand would mark a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  private static FileDialog fileDialog(String title, int style) {
    FileDialog dialog = new FileDialog(shell(), style);
    dialog.setText(title);
    dialog.setFilterPath(folder);
    return dialog;
  }
}
