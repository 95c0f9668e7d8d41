package org.gruntlab.core.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;

/** Instantiates the contributions to an extension point. */
public final class Extensions {
  private Extensions() {}

  /**
   * Each element's {@code class}, wrapped as the caller needs. One that fails is logged and left
   * out.
   */
  public static <T, R> List<R> load(
      String point, Class<T> type, BiFunction<T, IConfigurationElement, R> wrap) {
    List<R> loaded = new ArrayList<>();
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(point)) {
      try {
        loaded.add(wrap.apply(type.cast(element.createExecutableExtension("class")), element));
      } catch (CoreException | RuntimeException | LinkageError e) {
        ILog.of(Extensions.class)
            .error(
                "Cannot load "
                    + element.getAttribute("class")
                    + " of "
                    + element.getContributor().getName(),
                e);
      }
    }
    return loaded;
  }
}
