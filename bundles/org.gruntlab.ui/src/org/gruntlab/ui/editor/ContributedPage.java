package org.gruntlab.ui.editor;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.core.plugins.Extension;
import org.gruntlab.core.plugins.Faults;
import org.gruntlab.method.text.Text;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.EditorPage;
import org.gruntlab.ui.page.TestPage;

/** A page from the extension point. Its faults are named, and take nothing else with them. */
final class ContributedPage implements EditorPage {
  private final Extension extension;
  private final Optional<EditorPage> page;
  private final StackLayout layout = new StackLayout();
  private Composite frame;
  private Label failure;
  private Text lastFault = Text.EMPTY;
  private Optional<Control> content = Optional.empty();

  ContributedPage(Extension extension) {
    this.extension = extension;
    page =
        attempt(
            () ->
                extension.element().getName().equals("testPage")
                    ? new TestPageAdapter(extension.create(TestPage.class))
                    : extension.create(EditorPage.class));
  }

  @Override
  public Text title() {
    return attempt(() -> page.orElseThrow().title()).orElse(Text.of(extension.plugin()));
  }

  @Override
  public boolean appliesTo(EObject subject) {
    return page.flatMap(made -> attempt(() -> made.appliesTo(subject))).orElse(false);
  }

  @Override
  public Control create(Composite parent, EditorContext context) {
    frame = new Composite(parent, SWT.NONE);
    frame.setLayout(layout);
    failure = new Label(frame, SWT.WRAP);
    content = attempt(() -> page.orElseThrow().create(frame, context));
    show(content);
    return frame;
  }

  @Override
  public void refresh() {
    show(
        content.flatMap(
            control ->
                attempt(
                    () -> {
                      page.orElseThrow().refresh();
                      return control;
                    })));
  }

  @Override
  public boolean explain(String resultKey) {
    return attempt(() -> page.orElseThrow().explain(resultKey)).orElse(false);
  }

  /** A page that failed is covered, since it may still show the numbers of an earlier input. */
  private void show(Optional<Control> sound) {
    failure.setText(Dialogs.literal(lastFault.local()));
    if (layout.topControl != sound.orElse(failure)) {
      layout.topControl = sound.orElse(failure);
      frame.layout();
    }
  }

  private <T> Optional<T> attempt(Callable<T> work) {
    try {
      return Optional.of(work.call());
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      ILog.of(ContributedPage.class).error(extension.className(), e);
      lastFault = Faults.threw(extension.className(), e);
      Faults.report(extension.plugin(), lastFault);
      return Optional.empty();
    }
  }
}
