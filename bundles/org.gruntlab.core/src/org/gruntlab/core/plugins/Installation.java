package org.gruntlab.core.plugins;

import java.io.File;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.method.Method;
import org.osgi.framework.Bundle;

/** The methods and importers that are at hand. */
public record Installation(Methods methods, List<Importer> importers) {
  private static final String NOTE = "org.gruntlab.report/forms/note.rptdesign";

  /** Reads the extension points. A plugin that cannot be loaded is logged and left out. */
  public static Installation load() {
    List<InstalledMethod> methods =
        Extensions.load(
            "org.gruntlab.core.methods",
            Method.class,
            (method, element) -> new InstalledMethod(method, journal(element)));
    return new Installation(
        new Methods(methods),
        Extensions.load(
            "org.gruntlab.core.importers", Importer.class, (importer, element) -> importer));
  }

  /** The folder of the demo's sheets, in the installed product. */
  public static Path demoFolder() {
    return folder("demo", "examples/demo");
  }

  /** The folder of the manual, in the installed product. */
  public static Path docsFolder() {
    return folder("docs", "docs");
  }

  /** Tests and the IDE run no installed product, and name the source tree instead. */
  private static Path folder(String installed, String inSources) {
    return Optional.ofNullable(System.getProperty("gruntlab.root"))
        .map(root -> Path.of(root, inSources))
        .orElseGet(
            () -> new File(Platform.getInstallLocation().getURL().getFile(), installed).toPath());
  }

  /** A design of the contributor, of another bundle if its id comes first, or the shared note. */
  private static Optional<URL> journal(IConfigurationElement element) {
    return Optional.ofNullable(element.getAttribute("journal"))
        .map(path -> path.equals("note") ? NOTE : path)
        .map(
            path -> {
              String[] parts = path.split("/", 2);
              Bundle named = parts.length == 2 ? Platform.getBundle(parts[0]) : null;
              URL design =
                  named != null
                      ? named.getEntry(parts[1])
                      : Platform.getBundle(element.getContributor().getName()).getEntry(path);
              return Objects.requireNonNull(design, "No journal template " + path);
            });
  }
}
