package org.gruntlab.ui.editor.site;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.model.ModelPackage;
import org.gruntlab.model.Sample;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.editor.Pane;
import org.gruntlab.ui.widgets.EntryBox;
import org.gruntlab.ui.widgets.Scroller;

/** A box for each attribute that the model gives the subject. */
final class PropertiesForm implements Pane {
  private final EObject subject;
  private final Map<EStructuralFeature, EntryBox> boxes = new LinkedHashMap<>();

  PropertiesForm(Composite parent, EditorContext context) {
    subject = context.subject();
    SiteEdits edits = new SiteEdits(context.open());
    Scroller scroller = new Scroller(parent, 1);
    scroller.heading(SitePane.CAPTIONS.local(subject.eClass().getName()));
    for (EAttribute attribute : subject.eClass().getEAttributes()) {
      add(
          scroller,
          attribute,
          typed -> Dialogs.attempt(() -> edits.set(subject, attribute, typed)));
    }
    if (subject instanceof Sample) {
      add(
          scroller,
          ModelPackage.Literals.SAMPLE__ELEMENT,
          typed -> edits.assignElement(List.of(subject), typed));
    }
  }

  @Override
  public void refresh() {
    boxes.forEach((feature, box) -> box.show(SitePane.text(subject, feature)));
  }

  private void add(Scroller scroller, EStructuralFeature feature, Consumer<String> commit) {
    scroller.line(SitePane.caption(feature));
    EntryBox box = new EntryBox(scroller.content(), commit);
    GridDataFactory.fillDefaults().hint(40, SWT.DEFAULT).applyTo(box.box());
    boxes.put(feature, box);
  }
}
