package org.gruntlab.core.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.osgi.util.ManifestElement;
import org.gruntlab.core.FileException;
import org.gruntlab.method.Method;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** A jar that says it is a plugin, and that this Gruntlab can take. */
public record PluginJar(Path file, String id, Version version, String name) {
  /** Reads the jar's manifest, or says why it cannot be a plugin here. */
  public static PluginJar read(Path file) throws FileException {
    if (!Files.exists(file)) {
      throw FileException.of(file, new NoSuchFileException(file.toString()));
    }
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Attributes headers =
          Optional.ofNullable(jar.getManifest()).orElseGet(Manifest::new).getMainAttributes();
      List<ManifestElement> ids = elements(headers, Constants.BUNDLE_SYMBOLICNAME);
      if (ids.isEmpty()
          || jar.getEntry("plugin.xml") == null
          || headers.getValue(Constants.FRAGMENT_HOST) != null) {
        throw refusal(file, "not-a-plugin");
      }
      String id = ids.getFirst().getValue();
      if (!id.matches("\\w[\\w.-]*")
          || !"true".equals(ids.getFirst().getDirective(Constants.SINGLETON_DIRECTIVE))) {
        throw refusal(file, "bad-id", Text.of(id));
      }
      if (PluginBundles.isBuiltIn(id)) {
        throw refusal(file, "built-in-id", Text.of(id));
      }
      requireApi(file, elements(headers, Constants.IMPORT_PACKAGE), Constants.VERSION_ATTRIBUTE);
      requireApi(
          file, elements(headers, Constants.REQUIRE_BUNDLE), Constants.BUNDLE_VERSION_ATTRIBUTE);
      String name =
          Optional.ofNullable(headers.getValue(Constants.BUNDLE_NAME))
              .filter(given -> !given.startsWith("%"))
              .orElse(id);
      return new PluginJar(
          file, id, Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)), name);
    } catch (IOException | BundleException | IllegalArgumentException e) {
      throw refusal(file, "unreadable-jar", Text.of(String.valueOf(e.getMessage())));
    }
  }

  /** All packages of the API have the version of its bundle. */
  private static void requireApi(Path file, List<ManifestElement> needs, String attribute)
      throws FileException {
    Version built = FrameworkUtil.getBundle(Method.class).getVersion();
    Version api = new Version(built.getMajor(), built.getMinor(), built.getMicro());
    for (ManifestElement need : needs) {
      if (need.getValue().startsWith("org.gruntlab.") && need.getAttribute(attribute) != null) {
        VersionRange wanted = VersionRange.valueOf(need.getAttribute(attribute));
        if (!wanted.includes(api)) {
          throw refusal(
              file,
              wanted.getLeft().compareTo(api) >= 0 ? "newer-api" : "older-api",
              Text.of(wanted.getLeft().toString()),
              Text.of(api.toString()));
        }
      }
    }
  }

  private static List<ManifestElement> elements(Attributes headers, String name)
      throws BundleException {
    ManifestElement[] elements = ManifestElement.parseHeader(name, headers.getValue(name));
    return elements == null ? List.of() : List.of(elements);
  }

  private static FileException refusal(Path file, String caption, Printable... arguments) {
    return new FileException(file, 0, Faults.CAPTIONS.text(caption, arguments));
  }
}
