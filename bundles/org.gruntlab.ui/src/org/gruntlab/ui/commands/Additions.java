package org.gruntlab.ui.commands;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.Rejection;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.core.evaluate.CalibrationMethod;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.text.Captions;
import org.gruntlab.model.Apparatus;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Project;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Workspace;
import org.gruntlab.ui.widgets.Picker;

/** Asks for a new object's name or method, adds it, and opens it. */
public final class Additions {
  private static final Captions CAPTIONS = ProjectFiles.CAPTIONS;

  private Additions() {}

  private interface Maker {
    EObject make(String name) throws Rejection;
  }

  static void addBorehole(OpenProject open) {
    add("borehole", new SiteEdits(open)::addBorehole);
  }

  static void addSample(OpenProject open, Borehole borehole) {
    add("sample", name -> new SiteEdits(open).addSample(borehole, name));
  }

  static void addElement(OpenProject open) {
    add("element", new SiteEdits(open)::addElement);
  }

  static void addApparatus(OpenProject open) {
    add("apparatus", new SiteEdits(open)::addApparatus);
  }

  /** To a sample, an apparatus or the project. */
  public static void addTest(OpenProject open, EObject holder) {
    List<InstalledMethod> methods =
        Workspace.get().installation().methods().all().stream()
            .filter(method -> !method.id().equals(CalibrationMethod.ID))
            .toList();
    Optional<String> method =
        holder instanceof Apparatus
            ? Optional.of(CalibrationMethod.ID)
            : Picker.pick(
                    CAPTIONS.local(holder instanceof Project ? "new.calculation" : "new.test"),
                    CAPTIONS.local("prompt.method"),
                    methods,
                    one ->
                        one.declaration().name().plus(" — ", one.declaration().standard()).local())
                .map(InstalledMethod::id);
    method.ifPresent(
        id -> Dialogs.attempt(() -> Editors.open(new SiteEdits(open).addTest(holder, id))));
  }

  private static void add(String kind, Maker maker) {
    Dialogs.askName(
        CAPTIONS.local("new." + kind),
        CAPTIONS.local("prompt." + kind),
        "",
        name -> () -> Editors.open(maker.make(Typing.trim(name))));
  }
}
