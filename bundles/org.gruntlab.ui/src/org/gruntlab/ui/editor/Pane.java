package org.gruntlab.ui.editor;

/** A part of an editor that follows the project. */
public interface Pane {
  void refresh();

  default void focus() {}
}
