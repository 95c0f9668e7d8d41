package org.gruntlab.core.plugins;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** What has gone wrong with plugins in this run. Each fault is told once. */
public final class Faults {
  static final Captions CAPTIONS = Captions.of(Faults.class);

  private static final Set<Fault> KNOWN = new LinkedHashSet<>();
  private static final List<Consumer<Fault>> LISTENERS = new ArrayList<>();

  private Faults() {}

  /**
   * One fault.
   *
   * @param plugin its id, or the file's name where that could not be read
   */
  public record Fault(String plugin, Text reason) implements Printable {
    @Override
    public Text text() {
      return CAPTIONS.text("fault", Text.of(plugin), reason);
    }
  }

  public static synchronized void report(String plugin, Text reason) {
    Fault fault = new Fault(plugin, reason);
    if (KNOWN.add(fault)) {
      LISTENERS.forEach(listener -> listener.accept(fault));
    }
  }

  /** Tells the listener of the faults so far, and of each later one on whatever thread meets it. */
  public static synchronized void listen(Consumer<Fault> listener) {
    KNOWN.forEach(listener);
    LISTENERS.add(listener);
  }

  public static synchronized List<Text> of(String plugin) {
    return KNOWN.stream()
        .filter(fault -> fault.plugin().equals(plugin))
        .map(Fault::reason)
        .toList();
  }

  /**
   * The first cause, and the line of the plugin's package that it came from: all that its author
   * gets.
   */
  public static Text threw(String className, Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String prefix = className.substring(0, className.lastIndexOf('.') + 1);
    String place =
        Stream.of(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith(prefix))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    return CAPTIONS.text("threw", Text.of(className), Text.of(cause + place));
  }
}
