package org.gruntlab.ui.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.gruntlab.ui.Menus;
import org.osgi.service.prefs.BackingStoreException;

/** The projects last opened or saved, and their menu. */
public final class RecentFiles extends CompoundContributionItem {
  private static final String KEY = "recent";
  private static final int MOST = 8;

  public static List<Path> list() {
    return preferences().get(KEY, "").lines().map(Path::of).filter(Files::exists).toList();
  }

  static void add(Path file) {
    preferences()
        .put(
            KEY,
            Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
                .distinct()
                .limit(MOST)
                .map(Path::toString)
                .collect(Collectors.joining("\n")));
    try {
      preferences().flush();
    } catch (BackingStoreException e) {
      ILog.of(RecentFiles.class).warn("Cannot store the recent files", e);
    }
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    Stream<IAction> actions =
        list().isEmpty()
            ? Stream.of(Menus.action("—", false, () -> {}))
            : list().stream()
                .map(
                    file ->
                        Menus.action(
                            file.toString(),
                            true,
                            () -> ProjectFiles.take(List.of(file), Optional.empty())));
    return actions.map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.gruntlab.ui");
  }
}
