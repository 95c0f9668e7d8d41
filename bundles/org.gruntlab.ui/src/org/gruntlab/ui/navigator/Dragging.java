package org.gruntlab.ui.navigator;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.swt.widgets.Display;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.core.project.Projects;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.commands.ProjectFiles;

/** Moves samples and tests by dragging, and imports files that are dropped. */
final class Dragging extends ViewerDropAdapter {
  private Dragging(TreeViewer viewer) {
    super(viewer);
    setFeedbackEnabled(false);
  }

  static void install(TreeViewer viewer) {
    viewer.addDragSupport(
        DND.DROP_MOVE,
        new Transfer[] {LocalSelectionTransfer.getTransfer()},
        new DragSourceAdapter());
    viewer.addDropSupport(
        DND.DROP_MOVE | DND.DROP_COPY,
        new Transfer[] {LocalSelectionTransfer.getTransfer(), FileTransfer.getInstance()},
        new Dragging(viewer));
  }

  @Override
  public boolean validateDrop(Object target, int operation, TransferData type) {
    if (FileTransfer.getInstance().isSupportedType(type)) {
      // A move would let the file manager delete the laboratory's file.
      overrideOperation(DND.DROP_COPY);
      return true;
    }
    return target instanceof Node.Item item
        && Workspace.get().selection().stream()
            .allMatch(
                object ->
                    Tree.accepts(item.object(), object)
                        && Projects.project(object).equals(Projects.project(item.object())));
  }

  @Override
  public boolean performDrop(Object data) {
    Optional<EObject> target =
        Optional.ofNullable((Node) getCurrentTarget()).map(node -> node.objects().getFirst());
    Optional<OpenProject> open = target.flatMap(Workspace.get()::projectOf);
    List<EObject> dragged = Workspace.get().selection();
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (data instanceof String[] files) {
                ProjectFiles.take(
                    Stream.of(files).map(Path::of).toList(), open.or(Workspace.get()::current));
              } else {
                Dialogs.attempt(
                    () -> new SiteEdits(open.orElseThrow()).move(dragged, target.orElseThrow()));
              }
            });
    return true;
  }
}
