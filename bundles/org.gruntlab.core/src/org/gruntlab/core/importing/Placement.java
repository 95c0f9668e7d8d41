package org.gruntlab.core.importing;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.project.Models;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Layer;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;

/** Finds or makes the borehole and the sample of a project that imported ones stand for. */
final class Placement {
  /** Half a millimetre: depths in other units differ in their last digits. */
  private static final double SAME_DEPTH_METRES = 0.0005;

  private final Project project;
  private final Account account;

  Placement(Project project, Account account) {
    this.project = project;
    this.account = account;
  }

  /** The project's borehole, with whatever it lacked filled in. */
  Borehole borehole(Borehole incoming, Consumer<Text> conflict) {
    Borehole borehole =
        project.getBoreholes().stream()
            .filter(own -> own.getName().equalsIgnoreCase(incoming.getName()))
            .findFirst()
            .orElseGet(
                () -> {
                  account.countBorehole();
                  project.getBoreholes().add(Models.borehole(incoming.getName()));
                  return project.getBoreholes().getLast();
                });
    if (!fillIn(borehole, incoming)) {
      conflict.accept(Importers.CAPTIONS.text("borehole-differs", Text.of(borehole.getName())));
    }
    account.meet(borehole);
    if (borehole.getLayers().isEmpty()) {
      moveLayers(incoming, borehole);
    } else if (!incoming.getLayers().isEmpty() && !outline(incoming).equals(outline(borehole))) {
      conflict.accept(Importers.CAPTIONS.text("layers-differ", Text.of(borehole.getName())));
    }
    return borehole;
  }

  private void moveLayers(Borehole from, Borehole to) {
    account.countLayers(from.getLayers().size());
    for (Layer layer : List.copyOf(from.getLayers())) {
      if (layer.getElement() != null) {
        layer.setElement(element(layer.getElement()));
      }
      to.getLayers().add(layer);
    }
  }

  private static List<String> outline(Borehole borehole) {
    return borehole.getLayers().stream()
        .map(
            layer ->
                layer.getTopMetres()
                    + " "
                    + layer.getBaseMetres()
                    + " "
                    + layer.getDescription()
                    + " "
                    + (layer.getElement() == null ? "" : layer.getElement().getName()))
        .toList();
  }

  /** The project's own element, since the imported one stays behind with its file. */
  private GeoElement element(GeoElement incoming) {
    GeoElement element = Models.elementIn(project, incoming.getName());
    fillIn(element, incoming);
    return element;
  }

  /**
   * Those of the candidates that an imported sample may be: by its whole key, or else by what both
   * have.
   */
  static List<Sample> matches(List<Sample> candidates, Sample incoming) {
    List<Sample> possible =
        namesakes(candidates, incoming).stream()
            .filter(
                own ->
                    agree(own.getKind(), incoming.getKind())
                        && agree(own.getLabReference(), incoming.getLabReference()))
            .filter(
                own ->
                    own.getDepthMetres() == null
                        || incoming.getDepthMetres() == null
                        || sameDepth(own, incoming))
            .toList();
    List<Sample> exact =
        possible.stream()
            .filter(
                own ->
                    own.getKind().equals(incoming.getKind())
                        && own.getLabReference().equals(incoming.getLabReference())
                        && sameDepth(own, incoming))
            .toList();
    return exact.isEmpty() ? possible : exact;
  }

  static List<Sample> namesakes(List<Sample> candidates, Sample incoming) {
    return candidates.stream()
        .filter(own -> own.getName().equalsIgnoreCase(incoming.getName()))
        .toList();
  }

  Sample addSample(Borehole borehole, Sample incoming) {
    account.countSample();
    borehole.getSamples().add(Models.sample(incoming.getName()));
    return borehole.getSamples().getLast();
  }

  /** Fills in what the sample lacked. A sheet's element replaces the earlier one, with a word. */
  void complete(Sample sample, Sample incoming, Consumer<Text> conflict) {
    account.meet(sample);
    fillIn(sample, incoming);
    if (incoming.getElement() != null) {
      GeoElement element = element(incoming.getElement());
      if (sample.getElement() != null && sample.getElement() != element) {
        conflict.accept(
            Importers.CAPTIONS.text(
                "element-changed",
                Text.of(sample.getName()),
                Text.of(sample.getElement().getName()),
                Text.of(element.getName())));
      }
      if (sample.getElement() != element) {
        sample.setElement(element);
      }
    }
  }

  /**
   * Copies the attributes that the target lacks, and tells whether the numbers that both have
   * agree.
   */
  private static boolean fillIn(EObject target, EObject source) {
    boolean agreed = true;
    for (EAttribute attribute : source.eClass().getEAllAttributes()) {
      if (source.eIsSet(attribute) && !target.eIsSet(attribute)) {
        target.eSet(attribute, source.eGet(attribute));
      } else if (source.eGet(attribute) instanceof Double number) {
        agreed &= number.equals(target.eGet(attribute));
      }
    }
    return agreed;
  }

  private static boolean agree(String one, String other) {
    return one.isEmpty() || other.isEmpty() || one.equals(other);
  }

  private static boolean sameDepth(Sample one, Sample other) {
    return one.getDepthMetres() == null || other.getDepthMetres() == null
        ? one.getDepthMetres() == null && other.getDepthMetres() == null
        : Math.abs(one.getDepthMetres() - other.getDepthMetres()) < SAME_DEPTH_METRES;
  }
}
