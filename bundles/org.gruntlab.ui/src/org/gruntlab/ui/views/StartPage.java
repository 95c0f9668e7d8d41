package org.gruntlab.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.gruntlab.method.text.Captions;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.commands.ProjectFiles;
import org.gruntlab.ui.commands.RecentFiles;
import org.gruntlab.ui.commands.Verb;
import org.gruntlab.ui.widgets.PartInput;
import org.gruntlab.ui.widgets.PlainEditor;
import org.gruntlab.ui.widgets.Scroller;

/** The ways to begin. */
public final class StartPage extends PlainEditor {
  static final Captions CAPTIONS = Captions.of(StartPage.class);
  private static final String ID = "org.gruntlab.ui.start";

  private Scroller page;

  public static void open() {
    Editors.open(new PartInput<>(ID, () -> CAPTIONS.local("start")), ID);
  }

  @Override
  public void createPartControl(Composite parent) {
    page = new Scroller(parent, 1);
    GridLayoutFactory.fillDefaults().margins(40, 30).spacing(0, 10).applyTo(page.content());
    fill();
  }

  @Override
  public void setFocus() {
    fill();
    page.control().setFocus();
  }

  private void fill() {
    page.clear();
    page.heading("Gruntlab").setFont(JFaceResources.getHeaderFont());
    page.line(CAPTIONS.local("tagline"));
    page.heading(CAPTIONS.local("begin"));
    Stream.of(Verb.NEW_PROJECT, Verb.OPEN, Verb.IMPORT, Verb.OPEN_DEMO, Verb.HELP)
        .forEach(verb -> link(CAPTIONS.local("start." + verb.id()), verb::run));
    if (!RecentFiles.list().isEmpty()) {
      page.heading(CAPTIONS.local("recent"));
    }
    RecentFiles.list()
        .forEach(
            file ->
                link(
                    "<a>" + Dialogs.literal(file.toString()).replace('<', '‹') + "</a>",
                    () -> ProjectFiles.take(List.of(file), Optional.empty())));
    page.reflow();
  }

  private void link(String markup, Runnable action) {
    Link link = new Link(page.content(), SWT.NONE);
    link.setText(markup);
    link.addListener(SWT.Selection, event -> event.display.asyncExec(action));
  }
}
