package org.gruntlab.ui.navigator;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.TestStatus;
import org.gruntlab.ui.Icons;
import org.gruntlab.ui.Workspace;

/**
 * An object's icon with its state: the gravest finding within, and whether all of it is approved.
 */
public final class Marks {
  private Marks() {}

  public static Image icon(EObject object) {
    return icon(object.eClass().getName().toLowerCase(Locale.ROOT), Tree.tests(object));
  }

  static Image icon(String base, List<LabTest> tests) {
    Optional<Severity> worst =
        tests.stream()
            .findFirst()
            .flatMap(Workspace.get()::projectOf)
            .flatMap(
                open ->
                    Workspace.get()
                        .checked(open, tests)
                        .flatMap(test -> test.worst().stream())
                        .min(Comparator.naturalOrder()))
            .filter(severity -> severity != Severity.INFO);
    boolean approved =
        !tests.isEmpty()
            && tests.stream().allMatch(test -> test.getStatus() == TestStatus.APPROVED);
    String key = Marks.class.getName() + base + worst + approved;
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      ImageDescriptor[] corners = new ImageDescriptor[IDecoration.BOTTOM_RIGHT + 1];
      corners[IDecoration.BOTTOM_LEFT] =
          worst.map(severity -> Icons.descriptor("mark-" + severity.id())).orElse(null);
      corners[IDecoration.BOTTOM_RIGHT] = approved ? Icons.descriptor("mark-approved") : null;
      registry.put(key, new DecorationOverlayIcon(Icons.image(base), corners));
    }
    return registry.get(key);
  }
}
