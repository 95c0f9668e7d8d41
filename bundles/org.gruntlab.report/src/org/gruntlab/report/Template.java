package org.gruntlab.report;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.UserFolder;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.report.log.Hatches;
import org.osgi.framework.FrameworkUtil;

/** A file that a form is printed from, which a bureau may replace by a copy of the same name. */
public final class Template {
  static final Template LIBRARY = shared("gruntlab.rptlibrary");
  static final Template HATCHES = shared("hatches.pat");

  private static final String FOLDER = "templates";
  private static final String DESIGN = ".rptdesign";

  private final String fileName;
  private final URL original;

  /** The shared design that a method's journal is, unless it has a copy of its own. */
  private final Optional<Template> common;

  private Template(String fileName, URL original, Optional<Template> common) {
    this.fileName = fileName;
    this.original = original;
    this.common = common;
  }

  /** Every template: the shared ones, then each method's journal. */
  public static List<Template> all(Methods methods) {
    return Stream.of(
            Stream.of(Form.values()).map(Template::of),
            Stream.of(LIBRARY, HATCHES),
            methods.all().stream().map(Template::journal))
        .flatMap(Function.identity())
        .toList();
  }

  /** Where {@link #copy} writes. */
  public static Path folder() {
    return UserFolder.path().resolve(FOLDER);
  }

  /** The hatching of soils, as the bureau has it. */
  public static Hatches hatches() throws FileException {
    return Hatches.parse(HATCHES.place(), new String(HATCHES.read(), StandardCharsets.UTF_8));
  }

  /** For a journal, the one that methods without an official form share. */
  static Template of(Form form) {
    return shared(form.id() + DESIGN);
  }

  static Template journal(InstalledMethod method) {
    URL design = method.journal().orElseGet(() -> of(Form.JOURNAL).original);
    return new Template(
        "journal-" + method.id() + DESIGN,
        design,
        Stream.of(Form.JOURNAL, Form.NOTE)
            .map(Template::of)
            .filter(one -> one.original.toString().equals(design.toString()))
            .findFirst());
  }

  /** Its file's name without the ending. */
  public String name() {
    return fileName.substring(0, fileName.lastIndexOf('.'));
  }

  /** The bureau's file that is used in its stead. */
  public Optional<Path> replacement() {
    return Settings.find(FOLDER + "/" + fileName).or(() -> common.flatMap(Template::replacement));
  }

  /**
   * Writes the user's copy and, beside a design, the library that it needs. An existing copy is
   * left as it is.
   */
  public Path copy() throws FileException {
    Path copy = folder().resolve(fileName);
    if (!Files.exists(copy)) {
      byte[] content = read();
      Settings.write(copy, stream -> stream.write(content));
    }
    if (fileName.endsWith(DESIGN)) {
      LIBRARY.copy();
    }
    return copy;
  }

  /** What a message calls it. */
  Path place() {
    return replacement().orElse(Path.of(fileName));
  }

  byte[] read() throws FileException {
    try (InputStream stream = url().openStream()) {
      return stream.readAllBytes();
    } catch (IOException e) {
      throw FileException.of(place(), e);
    }
  }

  URL url() {
    return replacement().map(Settings::url).orElse(original);
  }

  static URL entry(String fileName) {
    return FrameworkUtil.getBundle(Template.class).getEntry("forms/" + fileName);
  }

  /** A file that a design names: the library, or a picture or style sheet among the copies. */
  static Optional<URL> resource(String name) {
    return Settings.find(FOLDER + "/" + name)
        .map(Settings::url)
        .or(() -> Optional.ofNullable(entry(name)));
  }

  private static Template shared(String fileName) {
    return new Template(fileName, entry(fileName), Optional.empty());
  }
}
