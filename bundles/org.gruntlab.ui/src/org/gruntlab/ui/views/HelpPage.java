package org.gruntlab.ui.views;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.gruntlab.core.FileException;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.widgets.PartInput;
import org.gruntlab.ui.widgets.PlainEditor;
import org.gruntlab.ui.widgets.RichText;

/** A page of the manual that comes with the product. */
public final class HelpPage extends PlainEditor {
  private static final String ID = "org.gruntlab.ui.manual";

  private StyledText page;

  /** Opens the page of a test's method, or else the user guide. */
  public static void open(Optional<LabTest> test) {
    Path docs = Installation.docsFolder();
    open(
        test.map(
                own ->
                    docs.resolve("methods")
                        .resolve(own.getMethod().replaceAll("[^\\w-]", "") + ".md"))
            .filter(Files::exists)
            .orElse(docs.resolve("workbench.md")));
  }

  static void open(Path file) {
    Editors.open(new PartInput<>(file.normalize(), () -> file.getFileName().toString()), ID);
  }

  @Override
  public void createPartControl(Composite parent) {
    Path file = subject(Path.class);
    page = RichText.create(parent);
    page.setMargins(24, 16, 24, 16);
    RichText text = new RichText();
    try {
      String markdown = Files.readString(file);
      markdown
          .lines()
          .findFirst()
          .ifPresent(title -> setPartName(title.replaceAll("[#`]", "").strip()));
      new MarkdownText(text, file).add(markdown);
    } catch (IOException e) {
      text.plain(FileException.of(file, e).problem().text().local());
    }
    text.showIn(page);
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }
}
