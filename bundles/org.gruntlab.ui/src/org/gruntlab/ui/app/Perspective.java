package org.gruntlab.ui.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.gruntlab.ui.navigator.NavigatorView;
import org.gruntlab.ui.views.ConformityView;

/** The navigator on the left, editors beside it, and a place for views below them. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addStandaloneView(
        NavigatorView.ID, false, IPageLayout.LEFT, 0.2f, layout.getEditorArea());
    layout.getViewLayout(NavigatorView.ID).setCloseable(false);
    layout
        .createPlaceholderFolder("below", IPageLayout.BOTTOM, 0.62f, layout.getEditorArea())
        .addPlaceholder(ConformityView.ID);
  }
}
