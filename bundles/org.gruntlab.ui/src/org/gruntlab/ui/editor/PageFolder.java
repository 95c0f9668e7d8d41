package org.gruntlab.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.core.plugins.Extension;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.EditorPage;

/** Tabs whose pages are made when first shown, and refreshed only while in view. */
public final class PageFolder implements Pane {
  private final CTabFolder folder;
  private final EditorContext context;
  private final Map<CTabItem, EditorPage> pages = new LinkedHashMap<>();

  public PageFolder(Composite parent, EditorContext context, List<? extends EditorPage> all) {
    this.context = context;
    folder = new CTabFolder(parent, SWT.BORDER);
    all.forEach(this::add);
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> refresh());
  }

  /** The pages that plugins offer for a subject. */
  public static List<EditorPage> contributed(EObject subject) {
    return Extension.of("org.gruntlab.ui.editorPages").stream()
        .<EditorPage>map(ContributedPage::new)
        .filter(page -> page.appliesTo(subject))
        .toList();
  }

  public CTabFolder control() {
    return folder;
  }

  public void add(EditorPage page) {
    pages.put(new CTabItem(folder, SWT.NONE), page);
  }

  public List<EditorPage> pages() {
    return List.copyOf(pages.values());
  }

  /** Drops a page, unless it is the one in view. */
  public void remove(EditorPage page) {
    CTabItem tab = tab(page);
    if (tab != folder.getSelection()) {
      pages.remove(tab);
      Optional.ofNullable(tab.getControl()).ifPresent(Control::dispose);
      tab.dispose();
    }
  }

  public void show(EditorPage page) {
    folder.setSelection(tab(page));
    refresh();
  }

  @Override
  public void refresh() {
    pages.forEach((tab, page) -> tab.setText(Dialogs.literal(page.title().local())));
    if (folder.getSelection() == null && !pages.isEmpty()) {
      folder.setSelection(0);
    }
    CTabItem tab = folder.getSelection();
    if (tab != null) {
      // One page's fault must not take the rest of the editor with it.
      SafeRunner.run(
          () -> {
            if (tab.getControl() == null) {
              tab.setControl(pages.get(tab).create(folder, context));
            }
            pages.get(tab).refresh();
          });
    }
  }

  @Override
  public void focus() {
    Optional.ofNullable(folder.getSelection())
        .map(CTabItem::getControl)
        .ifPresent(Control::setFocus);
  }

  /** Shows a button that asks for more room, and then gives it back. */
  public void offerEnlarging(Consumer<Boolean> enlarge) {
    folder.setMaximizeVisible(true);
    folder.addCTabFolder2Listener(
        CTabFolder2Listener.maximizeAdapter(event -> enlarge.accept(true)));
    folder.addCTabFolder2Listener(
        CTabFolder2Listener.restoreAdapter(event -> enlarge.accept(false)));
  }

  /** Takes the whole room of the sashes that hold it, or gives it back. */
  public void enlarge(List<SashForm> sashes, boolean whole) {
    folder.setMaximized(whole);
    for (Control part = folder; sashes.contains(part.getParent()); part = part.getParent()) {
      ((SashForm) part.getParent()).setMaximizedControl(whole ? part : null);
    }
    if (whole) {
      // The focus may have been in a part that is now hidden, and then no key would work.
      folder.forceFocus();
    }
  }

  private CTabItem tab(EditorPage page) {
    return pages.entrySet().stream()
        .filter(entry -> entry.getValue() == page)
        .findFirst()
        .orElseThrow()
        .getKey();
  }
}
