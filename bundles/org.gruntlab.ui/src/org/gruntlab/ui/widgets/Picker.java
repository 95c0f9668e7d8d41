package org.gruntlab.ui.widgets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.FilteredList;
import org.gruntlab.ui.Dialogs;

/** A dialog that picks one of many, with search as you type. */
public final class Picker {
  private Picker() {}

  public static <T> Optional<T> pick(
      String title, String message, List<T> options, Function<T, String> label) {
    Map<String, T> byLabel = new LinkedHashMap<>();
    for (T option : options) {
      String unique = label.apply(option);
      while (byLabel.putIfAbsent(unique, option) != null) {
        unique += " ";
      }
    }
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(Dialogs.shell(), new LabelProvider()) {
          @Override
          protected FilteredList createFilteredList(Composite parent) {
            FilteredList list = super.createFilteredList(parent);
            list.setFilterMatcher(new Anywhere());
            return list;
          }
        };
    dialog.setTitle(title);
    dialog.setMessage(message);
    dialog.setSize(80, 18);
    dialog.setHelpAvailable(false);
    dialog.setElements(byLabel.keySet().toArray());
    return dialog.open() == Window.OK
        ? Optional.ofNullable(byLabel.get(dialog.getFirstResult()))
        : Optional.empty();
  }

  /** Whether a text has every word of a search, in any order and letter case. */
  public static boolean matches(String text, String search) {
    String folded = text.toLowerCase(Locale.ROOT);
    return Stream.of(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(folded::contains);
  }

  private static final class Anywhere implements FilteredList.FilterMatcher {
    private String search = "";

    @Override
    public void setFilter(String pattern, boolean ignoreCase, boolean ignoreWildCards) {
      search = pattern;
    }

    @Override
    public boolean match(Object element) {
      return matches(element.toString(), search);
    }
  }
}
