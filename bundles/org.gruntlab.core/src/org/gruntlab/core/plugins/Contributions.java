package org.gruntlab.core.plugins;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.gruntlab.core.importing.Importer;
import org.gruntlab.method.Method;
import org.gruntlab.method.importing.TestReader;
import org.gruntlab.method.text.Text;
import org.osgi.framework.Bundle;

/**
 * Reads the extension points for methods and importers. What cannot be used goes to {@link Faults}.
 */
final class Contributions {
  private static final String NOTE = "org.gruntlab.report/forms/note.rptdesign";

  private Contributions() {}

  static Methods methods() {
    Methods accepted = new Methods(List.of());
    for (Extension extension : Extension.of("org.gruntlab.core.methods")) {
      Guard guard = new Guard(extension.plugin(), extension.className());
      Supplier<Optional<InstalledMethod>> source =
          () -> load(extension, guard, () -> method(extension, guard));
      String id = extension.element().getAttribute("id");
      if (id != null && !extension.isPlugin()) {
        accepted.add(id, source);
      } else {
        source
            .get()
            .filter(method -> isNew(method, extension, accepted))
            .ifPresent(method -> accepted.add(method.id(), () -> Optional.of(method)));
      }
    }
    return accepted;
  }

  static List<Importer> importers() {
    List<Importer> importers = new ArrayList<>();
    for (Extension extension : Extension.of("org.gruntlab.core.importers")) {
      Guard guard = new Guard(extension.plugin(), extension.className());
      load(extension, guard, () -> importer(extension))
          .map(importer -> extension.isPlugin() ? new GuardedImporter(importer, guard) : importer)
          .ifPresent(importers::add);
    }
    return List.copyOf(importers);
  }

  /**
   * Built-in classes get no time limit: on a machine that is slow enough, they would all be left
   * out.
   */
  private static <T> Optional<T> load(Extension extension, Guard guard, Callable<T> creation) {
    if (extension.isPlugin()) {
      return guard.callOr(Optional.empty(), 0, () -> Optional.of(creation.call()));
    }
    try {
      return Optional.of(creation.call());
    } catch (Exception | LinkageError e) {
      Faults.report(extension.plugin(), Faults.threw(extension.className(), e));
      return Optional.empty();
    }
  }

  private static InstalledMethod method(Extension extension, Guard guard) throws CoreException {
    Method method = extension.create(Method.class);
    return new InstalledMethod(
        extension.isPlugin() ? new GuardedMethod(method, method.declaration(), guard) : method,
        journal(extension));
  }

  private static Importer importer(Extension extension) throws CoreException {
    return extension.element().getName().equals("reader")
        ? new ReaderImporter(extension.create(TestReader.class))
        : extension.create(Importer.class);
  }

  /**
   * A sheet may name a method loosely, or by its caption, so an id must differ from all of those.
   */
  private static boolean isNew(InstalledMethod method, Extension extension, Methods earlier) {
    boolean taken = earlier.named(method.id()).isPresent();
    if (taken) {
      Faults.report(extension.plugin(), Faults.CAPTIONS.text("id-taken", Text.of(method.id())));
    }
    return !taken;
  }

  /** A design of the contributor, of another bundle if its id comes first, or the shared note. */
  private static Optional<URL> journal(Extension extension) {
    return Optional.ofNullable(extension.element().getAttribute("journal"))
        .map(path -> path.equals("note") ? NOTE : path)
        .map(
            path -> {
              String[] parts = path.split("/", 2);
              Bundle named = parts.length == 2 ? Platform.getBundle(parts[0]) : null;
              URL design =
                  named != null ? named.getEntry(parts[1]) : extension.bundle().getEntry(path);
              if (design == null) {
                Faults.report(
                    extension.plugin(), Faults.CAPTIONS.text("no-journal", Text.of(path)));
              }
              return design;
            });
  }
}
