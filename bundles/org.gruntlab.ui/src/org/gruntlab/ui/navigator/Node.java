package org.gruntlab.ui.navigator;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.model.Project;

/** A line of the navigator. */
sealed interface Node {
  /** What selecting it selects. */
  List<? extends EObject> objects();

  /**
   * An object of a project.
   *
   * @param inPlace whether it stands under its holder, so that its own name is enough
   */
  record Item(EObject object, boolean inPlace) implements Node {
    @Override
    public List<EObject> objects() {
      return List.of(object);
    }
  }

  /** Objects that are listed together. Its identity outlives a change of its members. */
  record Folder(Project project, String title, List<? extends EObject> objects, boolean inPlace)
      implements Node {
    @Override
    public boolean equals(Object other) {
      return other instanceof Folder folder
          && project == folder.project
          && title.equals(folder.title);
    }

    @Override
    public int hashCode() {
      return title.hashCode();
    }
  }
}
