package org.gruntlab.ui.navigator;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.part.ViewPart;
import org.gruntlab.method.text.Captions;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.commands.Verb;
import org.gruntlab.ui.widgets.Search;

/** The open projects by borehole, element or method. */
public final class NavigatorView extends ViewPart {
  public static final String ID = "org.gruntlab.ui.navigator";
  static final Captions CAPTIONS = Captions.of(NavigatorView.class);

  /** The marks look at every test of a project, and an edit's own results are to come first. */
  private static final int REFRESH_DELAY_MILLISECONDS = 150;

  private final NodeProvider nodes = new NodeProvider();
  private TreeViewer viewer;
  private Search search;
  private Combo grouping;
  private boolean following;
  private boolean outdated;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    search = new Search(parent, CAPTIONS.local("search"), this::arrange);
    grouping = new Combo(parent, SWT.READ_ONLY);
    Stream.of(Grouping.values()).forEach(way -> grouping.add(CAPTIONS.local("by-" + way.id())));
    grouping.select(0);
    grouping.addListener(SWT.Selection, event -> arrange());
    GridDataFactory.fillDefaults().applyTo(grouping);
    viewer = new TreeViewer(parent, SWT.MULTI);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(nodes);
    viewer.setLabelProvider(nodes);
    viewer.setInput(Workspace.get());
    viewer.addSelectionChangedListener(event -> publish());
    viewer.addDoubleClickListener(event -> selected().stream().findFirst().ifPresent(this::open));
    viewer.getControl().addListener(SWT.FocusIn, event -> publish());
    viewer.getControl().addListener(SWT.KeyDown, this::keyPressed);
    Dragging.install(viewer);
    MenuManager menu = new MenuManager();
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    getSite().registerContextMenu(menu, viewer);
    Workspace.get().onChange(parent, this::outdate);
    Workspace.get().onSelect(parent, this::follow);
  }

  @Override
  public void setFocus() {
    viewer.getControl().setFocus();
  }

  private List<Node> selected() {
    return Stream.of(viewer.getStructuredSelection().toArray()).map(Node.class::cast).toList();
  }

  private List<EObject> selectedObjects() {
    return selected().stream().<EObject>flatMap(node -> node.objects().stream()).toList();
  }

  private void publish() {
    if (!following) {
      Workspace.get().select(selectedObjects());
    }
  }

  private void outdate() {
    if (!outdated) {
      outdated = true;
      viewer.getControl().getDisplay().timerExec(REFRESH_DELAY_MILLISECONDS, this::catchUp);
    }
  }

  private void catchUp() {
    if (outdated && !viewer.getControl().isDisposed()) {
      outdated = false;
      quietly(viewer::refresh);
    }
  }

  private void follow() {
    catchUp();
    List<EObject> wanted = Workspace.get().selection();
    if (!wanted.isEmpty() && !wanted.equals(selectedObjects())) {
      TreePath[] paths =
          wanted.stream()
              .map(nodes::path)
              .filter(path -> !path.isEmpty())
              .map(path -> new TreePath(path.toArray()))
              .toArray(TreePath[]::new);
      quietly(() -> viewer.setSelection(new TreeSelection(paths), true));
      Stream.of(paths)
          .filter(path -> path.getSegmentCount() == 1)
          .forEach(path -> viewer.setExpandedState(path, true));
    }
  }

  private void quietly(Runnable work) {
    following = true;
    try {
      work.run();
    } finally {
      following = false;
    }
  }

  private void arrange() {
    nodes.arrange(Grouping.values()[grouping.getSelectionIndex()], search.words());
    quietly(viewer::refresh);
    viewer.expandToLevel(search.isEmpty() ? 2 : AbstractTreeViewer.ALL_LEVELS, true);
  }

  private void open(Node node) {
    if (node instanceof Node.Item item) {
      Editors.open(item.object());
    } else {
      viewer.setExpandedState(node, !viewer.getExpandedState(node));
    }
  }

  /** These keys mean something else in an editor, so they are not the window's. */
  private void keyPressed(Event event) {
    if (event.keyCode == SWT.DEL) {
      Verb.DELETE.run();
    } else if (event.keyCode == SWT.F2) {
      Verb.RENAME.run();
    }
  }
}
