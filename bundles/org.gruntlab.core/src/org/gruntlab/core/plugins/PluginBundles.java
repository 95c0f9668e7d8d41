package org.gruntlab.core.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.Platform;
import org.gruntlab.core.FileException;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.method.text.Text;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Brings the running framework into line with the {@link Dropins}. It runs a copy of each jar,
 * named by its content: an unchanged plugin is not installed again, and the jar itself may be
 * replaced or deleted at any time.
 */
final class PluginBundles {
  private static final String LOCATION = "gruntlab-plugin:";

  private PluginBundles() {}

  static void synchronise() {
    Map<String, PluginJar> wanted = new LinkedHashMap<>();
    for (PluginJar jar : chosen()) {
      try {
        wanted.put(LOCATION + copy(jar), jar);
      } catch (IOException | FileException e) {
        Faults.report(jar.id(), Faults.CAPTIONS.text("not-loaded", Text.of(e.toString())));
      }
    }
    Stream.of(context().getBundles())
        .filter(bundle -> isPlugin(bundle) && !wanted.containsKey(bundle.getLocation()))
        .forEach(PluginBundles::uninstall);
    List<Bundle> bundles =
        wanted.entrySet().stream()
            .flatMap(entry -> install(entry.getKey(), entry.getValue()).stream())
            .toList();
    if (bundles.stream().anyMatch(bundle -> bundle.getState() == Bundle.INSTALLED)) {
      framework().resolveBundles(bundles);
    }
    bundles.forEach(PluginBundles::check);
  }

  /** Whether a bundle of this name is a part of the product. */
  static boolean isBuiltIn(String id) {
    return Stream.of(context().getBundles())
        .anyMatch(bundle -> id.equals(bundle.getSymbolicName()) && !isPlugin(bundle));
  }

  static boolean isPlugin(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  /** Of the jars with one id, the newest version; of equal ones, the first. */
  private static Collection<PluginJar> chosen() {
    Map<String, PluginJar> byId = new LinkedHashMap<>();
    for (Dropins.Entry entry : Dropins.list()) {
      entry
          .plugin()
          .ifPresentOrElse(
              jar -> byId.merge(jar.id(), jar, PluginBundles::newer),
              () -> entry.faults().forEach(fault -> Faults.report(entry.id(), fault)));
    }
    return byId.values();
  }

  private static PluginJar newer(PluginJar first, PluginJar second) {
    PluginJar kept = second.version().compareTo(first.version()) > 0 ? second : first;
    PluginJar other = kept == first ? second : first;
    Faults.report(
        kept.id(),
        Faults.CAPTIONS.text(
            "twice", Text.of(kept.file().toString()), Text.of(other.file().toString())));
    return kept;
  }

  private static String copy(PluginJar jar) throws IOException, FileException {
    byte[] content = Files.readAllBytes(jar.file());
    CRC32 sum = new CRC32();
    sum.update(content);
    String name = jar.id() + "-" + content.length + "-" + sum.getValue() + ".jar";
    Path copy = context().getDataFile(name).toPath();
    if (!Files.exists(copy)) {
      AtomicFile.write(copy, stream -> stream.write(content));
    }
    return name;
  }

  private static Optional<Bundle> install(String location, PluginJar jar) {
    Bundle present = context().getBundle(location);
    if (present != null) {
      return Optional.of(present);
    }
    File copy = context().getDataFile(location.substring(LOCATION.length()));
    try (InputStream reference = URI.create("reference:" + copy.toURI()).toURL().openStream()) {
      return Optional.of(context().installBundle(location, reference));
    } catch (IOException | BundleException e) {
      Faults.report(jar.id(), Faults.CAPTIONS.text("not-loaded", Text.of(e.toString())));
      return Optional.empty();
    }
  }

  /** Its contributions leave the registry only once the framework has been refreshed. */
  private static void uninstall(Bundle bundle) {
    String id = bundle.getSymbolicName();
    try {
      bundle.uninstall();
      CompletableFuture<FrameworkEvent> refreshed = new CompletableFuture<>();
      framework().refreshBundles(List.of(bundle), refreshed::complete);
      refreshed.join();
    } catch (BundleException e) {
      Faults.report(id, Faults.CAPTIONS.text("not-loaded", Text.of(e.toString())));
    }
  }

  private static void check(Bundle bundle) {
    if (bundle.getState() == Bundle.INSTALLED) {
      try {
        // Only an attempt to start it makes the framework say what is missing.
        bundle.start(Bundle.START_TRANSIENT);
      } catch (BundleException e) {
        Faults.report(
            bundle.getSymbolicName(),
            Faults.CAPTIONS.text(
                "not-loaded", Text.of(e.getMessage().strip().replaceAll("\\s+", " "))));
      }
    } else if (Platform.getExtensionRegistry()
            .getExtensions(ContributorFactoryOSGi.createContributor(bundle))
            .length
        == 0) {
      Faults.report(bundle.getSymbolicName(), Faults.CAPTIONS.text("adds-nothing"));
    }
  }

  private static FrameworkWiring framework() {
    return context().getBundle(0).adapt(FrameworkWiring.class);
  }

  private static BundleContext context() {
    return FrameworkUtil.getBundle(Platform.class).getBundleContext();
  }
}
