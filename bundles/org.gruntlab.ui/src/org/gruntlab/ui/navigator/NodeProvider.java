package org.gruntlab.ui.navigator;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Project;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.widgets.Picker;

/** The navigator's lines, as arranged and searched. */
final class NodeProvider extends LabelProvider implements ITreeContentProvider {
  private Grouping grouping = Grouping.BOREHOLE;
  private String search = "";

  void arrange(Grouping newGrouping, String newSearch) {
    grouping = newGrouping;
    search = newSearch;
  }

  /** The lines from the top down to an object's; none if it is not in view. */
  List<Node> path(EObject object) {
    return path(List.of(getElements(null)), object);
  }

  @Override
  public Node[] getElements(Object workspace) {
    return Workspace.get().projects().stream()
        .map(open -> new Node.Item(open.project(), true))
        .toArray(Node[]::new);
  }

  @Override
  public Node[] getChildren(Object node) {
    return grouping.children((Node) node).stream().filter(this::isFound).toArray(Node[]::new);
  }

  @Override
  public Node getParent(Object node) {
    return null;
  }

  @Override
  public boolean hasChildren(Object node) {
    return !grouping.children((Node) node).isEmpty();
  }

  @Override
  public String getText(Object node) {
    return switch ((Node) node) {
      case Node.Folder folder -> folder.title();
      case Node.Item(Project project, boolean inPlace) ->
          (Workspace.get().projectOf(project).filter(OpenProject::isDirty).isPresent() ? "*" : "")
              + Titles.own(project);
      case Node.Item(EObject object, boolean inPlace) ->
          inPlace ? Titles.own(object) : Titles.brief(object);
    };
  }

  @Override
  public Image getImage(Object node) {
    return node instanceof Node.Item item
        ? Marks.icon(item.object())
        : Marks.icon(
            "folder",
            ((Node) node)
                .objects().stream()
                    .filter(object -> !(object instanceof GeoElement))
                    .flatMap(object -> Tree.tests(object).stream())
                    .toList());
  }

  private boolean isFound(Node node) {
    return search.isBlank()
        || node instanceof Node.Item item && Picker.matches(Titles.brief(item.object()), search)
        || grouping.children(node).stream().anyMatch(this::isFound);
  }

  private List<Node> path(List<Node> level, EObject object) {
    for (Node node : level) {
      if (node instanceof Node.Item item && item.object() == object) {
        return List.of(node);
      }
      List<Node> below = path(List.of(getChildren(node)), object);
      if (!below.isEmpty()) {
        return Stream.concat(Stream.of(node), below.stream()).toList();
      }
    }
    return List.of();
  }
}
