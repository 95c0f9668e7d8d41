package org.gruntlab.core.plugins;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.core.importing.Importers;
import org.gruntlab.core.importing.SourceFile;

/** The methods and importers that are at hand. */
public record Installation(Methods methods, List<Importer> importers) {
  private static final Pattern METHOD_LINE = Pattern.compile("(?m)^method,([a-z-]+)");

  private static Installation loaded;

  /**
   * Loads the plugins and reads the extension points, once. See {@link Faults} for what was left
   * out.
   */
  public static synchronized Installation load() {
    if (loaded == null) {
      PluginBundles.synchronise();
      loaded = new Installation(Contributions.methods(), Contributions.importers());
    }
    return loaded;
  }

  /** The folder that the product is installed in. */
  static Path home() {
    return new File(Platform.getInstallLocation().getURL().getFile()).toPath();
  }

  /** The folder of the demo's sheets, in the installed product. */
  public static Path demoFolder() {
    return folder("demo", "examples/demo");
  }

  /** The demo's files, less the sheets of optional methods that have been removed. */
  public List<Path> demoFiles() throws FileException {
    List<Path> files = new ArrayList<>();
    for (Path file : new Importers(this).expand(demoFolder())) {
      String text = new String(SourceFile.read(file).content(), StandardCharsets.UTF_8);
      if (METHOD_LINE
          .matcher(text)
          .results()
          .allMatch(line -> methods.byId(line.group(1)).isPresent())) {
        files.add(file);
      }
    }
    return files;
  }

  /** The folder of the manual, in the installed product. */
  public static Path docsFolder() {
    return folder("docs", "docs");
  }

  /** Tests and the IDE run no installed product, and name the source tree instead. */
  private static Path folder(String installed, String inSources) {
    return Optional.ofNullable(System.getProperty("gruntlab.root"))
        .map(root -> Path.of(root, inSources))
        .orElseGet(() -> home().resolve(installed));
  }
}
