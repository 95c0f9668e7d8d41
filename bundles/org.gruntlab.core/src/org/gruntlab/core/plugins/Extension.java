package org.gruntlab.core.plugins;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/** One element of an extension, which names a class. */
public record Extension(IConfigurationElement element) {
  /**
   * Those of an extension point: the built-in ones first, so that no plugin takes their place, then
   * by plugin.
   */
  public static List<Extension> of(String point) {
    return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
        .map(Extension::new)
        .filter(extension -> extension.bundle() != null)
        .sorted(Comparator.comparing(extension -> extension.isPlugin() ? extension.plugin() : ""))
        .toList();
  }

  /** The id of the bundle that contributes it. */
  public String plugin() {
    return element.getContributor().getName();
  }

  public String className() {
    return String.valueOf(element.getAttribute("class"));
  }

  public <T> T create(Class<T> type) throws CoreException {
    return type.cast(element.createExecutableExtension("class"));
  }

  /** Whether it was added to the product. */
  boolean isPlugin() {
    return PluginBundles.isPlugin(bundle());
  }

  Bundle bundle() {
    return ContributorFactoryOSGi.resolve(element.getContributor());
  }
}
