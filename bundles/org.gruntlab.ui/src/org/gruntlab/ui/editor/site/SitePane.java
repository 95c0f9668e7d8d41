package org.gruntlab.ui.editor.site;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.text.Captions;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Project;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.EditorPage;
import org.gruntlab.ui.editor.PageFolder;
import org.gruntlab.ui.editor.Pane;
import org.gruntlab.ui.editor.element.DesignValuesPage;

/** Properties on the left; contents, tables and drawings on the right. */
public final class SitePane implements Pane {
  static final Captions CAPTIONS = Captions.of(SitePane.class);

  private final PropertiesForm properties;
  private final PageFolder pages;

  public SitePane(Composite parent, EditorContext context) {
    SashForm columns = new SashForm(parent, SWT.HORIZONTAL);
    properties = new PropertiesForm(columns, context);
    List<EditorPage> all =
        new ArrayList<>(
            switch (context.subject()) {
              case Borehole borehole ->
                  List.of(new LayersPage(borehole), new SamplesPage(borehole::getSamples));
              case Project project ->
                  List.of(
                      new SamplesPage(() -> Projects.samples(project)),
                      new DesignValuesPage(project::getElements));
              case GeoElement element ->
                  List.of(
                      new DesignValuesPage(() -> List.of(element)),
                      new SamplesPage(() -> Tree.samples(element)));
              default -> List.of(new TestsPage());
            });
    all.addAll(PageFolder.contributed(context.subject()));
    pages = new PageFolder(columns, context, all);
    int share = context.subject() instanceof GeoElement ? 14 : 22;
    columns.setWeights(share, 100 - share);
  }

  @Override
  public void refresh() {
    properties.refresh();
    pages.refresh();
  }

  @Override
  public void focus() {
    pages.focus();
  }

  /** The caption of an attribute or a reference of the model. */
  static String caption(EStructuralFeature feature) {
    return CAPTIONS.local(feature.getEContainingClass().getName() + "." + feature.getName());
  }

  /** Its value, as it would be typed. */
  static String text(EObject object, EStructuralFeature feature) {
    return switch (object.eGet(feature)) {
      case null -> "";
      case Double metres -> Identity.depthText(metres).local();
      case GeoElement element -> element.getName();
      default -> object.eGet(feature).toString();
    };
  }
}
