import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.evaluate.CalibrationMethod;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.io.ags.AgsCheck;
import org.gruntlab.io.ags.AgsImporter;
import org.gruntlab.io.sheet.SheetImporter;
import org.gruntlab.io.site.SiteImporter;
import org.gruntlab.io.table.AsisImporter;
import org.gruntlab.io.table.TableMapping;
import org.gruntlab.method.Method;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.model.LabTest;

/**
 * Jazzer's target, run by {@code releng/fuzz}. A reader may refuse its input, but must not throw
 * anything else; and what it accepts must evaluate, save and open again.
 */
public final class Fuzz {
  private static final Pattern METHOD_CLASS =
      Pattern.compile("<method\\b[^>]*\\bclass=\"([\\w.$]+)\"");
  private static final TableMapping BARE_SHEAR =
      TableMapping.NONE
          .with(TableMapping.Key.AS, "direct-shear")
          .with(TableMapping.Key.SET, "area [cm2]=40");

  private static String reader;
  private static Path scratch;
  private static Path seedProject;
  private static Methods methods;

  private Fuzz() {}

  /** Takes the reader's name, a scratch folder, and the project whose model is the seed. */
  public static void fuzzerInitialize(String[] arguments)
      throws IOException, ReflectiveOperationException {
    reader = arguments[0];
    scratch = Path.of(arguments[1]);
    seedProject = Path.of(arguments[2]);
    List<InstalledMethod> found = new ArrayList<>();
    found.add(new InstalledMethod(new CalibrationMethod(), Optional.empty()));
    for (URL plugin : Collections.list(Fuzz.class.getClassLoader().getResources("plugin.xml"))) {
      try (InputStream stream = plugin.openStream()) {
        Matcher name =
            METHOD_CLASS.matcher(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        while (name.find()) {
          Method method = (Method) Class.forName(name.group(1)).getConstructor().newInstance();
          found.add(new InstalledMethod(method, Optional.empty()));
        }
      }
    }
    methods = new Methods(found);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException, FileException {
    OpenProject open;
    try {
      open =
          reader.equals("project")
              ? OpenProject.read(zipped(input), methods)
              : OpenProject.of(List.of(read(input)), methods);
    } catch (FileException refused) {
      return;
    }
    for (LabTest test : Projects.tests(open.project())) {
      Outcome outcome = open.evaluate(test).outcome();
      outcome.results().forEach(Result::textWithUnit);
      for (Finding finding : outcome.findings()) {
        // The host turns a method's exception into a finding.
        if (finding.message().english().matches("(?s).*\\bjava\\.\\w+\\.\\w+(Exception|Error).*")) {
          throw new AssertionError(finding.message().english());
        }
      }
    }
    Path saved = scratch.resolve("saved.gruntlab");
    ProjectFile.write(open.project(), saved);
    ProjectFile.read(saved);
  }

  private static Import read(byte[] input) throws IOException, FileException {
    SourceFile file = new SourceFile(scratch.resolve("input.txt"), input);
    return switch (reader) {
      case "sheet" ->
          new SiteImporter().recognises(file)
              ? new SiteImporter().read(file, methods)
              : new SheetImporter().read(file, methods);
      case "ags" -> {
        AgsCheck.with(Optional.empty()).check(file);
        yield new AgsImporter().read(file, methods);
      }
      case "log" ->
          new AsisImporter().recognises(file)
              ? new AsisImporter().read(file, methods)
              : BARE_SHEAR
                  .reading(new Installation(methods, List.of()))
                  .read(List.of(Files.write(file.path(), input)));
      default -> throw new IllegalArgumentException("No reader " + reader);
    };
  }

  /**
   * Hardly any change to a zip passes its checksums, so other input stands for the model within.
   */
  private static Path zipped(byte[] input) throws IOException {
    Path file = scratch.resolve("input.gruntlab");
    if (input.length > 0 && input[0] == 'P') {
      return Files.write(file, input);
    }
    try (ZipFile seed = new ZipFile(seedProject.toFile());
        ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry : Collections.list(seed.entries())) {
        zip.putNextEntry(new ZipEntry(entry.getName()));
        zip.write(
            entry.getName().equals("project.xmi")
                ? input
                : seed.getInputStream(entry).readAllBytes());
      }
    }
    return file;
  }
}
