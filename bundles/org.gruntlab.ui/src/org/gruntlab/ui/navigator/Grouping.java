package org.gruntlab.ui.navigator;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.ui.Titles;

/** The ways to arrange a project's tests. */
enum Grouping implements Choice {
  BOREHOLE,
  ELEMENT,
  METHOD;

  List<Node> children(Node node) {
    return switch (node) {
      case Node.Folder folder -> items(folder.objects(), folder.inPlace());
      case Node.Item(Project project, boolean inPlace) -> top(project);
      case Node.Item(Borehole borehole, boolean inPlace) ->
          items(
              borehole.getSamples().stream()
                  .sorted(
                      Comparator.comparing(
                          Sample::getDepthMetres, Comparator.nullsLast(Comparator.naturalOrder())))
                  .toList(),
              true);
      case Node.Item(GeoElement element, boolean inPlace) ->
          items(this == ELEMENT ? Tree.samples(element) : List.of(), false);
      case Node.Item(LabTest test, boolean inPlace) -> List.of();
      case Node.Item item -> items(Tree.tests(item.object()), true);
    };
  }

  private List<Node> top(Project project) {
    List<Node> nodes = new ArrayList<>();
    if (this == METHOD) {
      Projects.tests(project).stream()
          .collect(
              Collectors.groupingBy(
                  Titles::method, () -> new TreeMap<>(Collator.getInstance()), Collectors.toList()))
          .forEach((method, tests) -> nodes.add(new Node.Folder(project, method, tests, false)));
      return nodes;
    }
    nodes.addAll(items(this == BOREHOLE ? project.getBoreholes() : project.getElements(), true));
    if (this == ELEMENT) {
      nodes.add(
          folder(
              project,
              "no-element",
              Projects.samples(project).stream()
                  .filter(sample -> sample.getElement() == null)
                  .toList(),
              false));
    } else {
      nodes.add(folder(project, "elements", project.getElements(), true));
    }
    nodes.add(folder(project, "apparatus", project.getApparatus(), true));
    nodes.add(folder(project, "calculations", project.getCalculations(), true));
    nodes.removeIf(node -> node.objects().isEmpty());
    return nodes;
  }

  private static Node folder(
      Project project, String key, List<? extends EObject> objects, boolean inPlace) {
    return new Node.Folder(
        project, NavigatorView.CAPTIONS.local(key), List.copyOf(objects), inPlace);
  }

  private static List<Node> items(List<? extends EObject> objects, boolean inPlace) {
    return objects.stream().<Node>map(object -> new Node.Item(object, inPlace)).toList();
  }
}
