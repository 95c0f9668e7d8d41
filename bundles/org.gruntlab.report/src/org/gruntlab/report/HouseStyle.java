package org.gruntlab.report;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.gruntlab.core.FileException;
import org.gruntlab.core.UserFolder;

/** What a laboratory puts on all its forms. It belongs to the user, not to a project. */
public record HouseStyle(
    String organisation, String accreditation, Optional<Logo> logo, List<Signatory> signatories) {
  public static final HouseStyle NONE = new HouseStyle("", "", Optional.empty(), List.of());

  private static final String FILE = "house-style.properties";
  private static final String LOGO = "logo.png";

  /** A signature line; the name may be left for the pen. */
  public record Signatory(String role, String name) {}

  /** Where {@link #save} writes. */
  public static Path file() {
    return UserFolder.path().resolve(FILE);
  }

  /** The user's, or else the installation's, or else none. */
  public static HouseStyle load() throws FileException {
    Optional<Path> found = Settings.find(FILE);
    if (found.isEmpty()) {
      return NONE;
    }
    Properties lines = read(found.get());
    String logo = lines.getProperty("logo", "");
    return new HouseStyle(
        lines.getProperty("organisation", ""),
        lines.getProperty("accreditation", ""),
        logo.isEmpty()
            ? Optional.empty()
            : Optional.of(Logo.read(found.get().resolveSibling(logo))),
        lines.stringPropertyNames().stream()
            .filter(key -> key.matches("signatory\\.\\d{1,9}\\.(role|name)"))
            .map(key -> key.split("\\.")[1])
            .distinct()
            .sorted(Comparator.comparingInt(Integer::parseInt))
            .map(number -> "signatory." + number)
            .map(
                key ->
                    new Signatory(
                        lines.getProperty(key + ".role", ""), lines.getProperty(key + ".name", "")))
            .toList());
  }

  /** Makes it the user's, with a copy of the logo. */
  public void save() throws FileException {
    Properties lines = new Properties();
    lines.setProperty("organisation", organisation);
    lines.setProperty("accreditation", accreditation);
    for (int i = 0; i < signatories.size(); i++) {
      lines.setProperty("signatory." + (i + 1) + ".role", signatories.get(i).role());
      lines.setProperty("signatory." + (i + 1) + ".name", signatories.get(i).name());
    }
    if (logo.isPresent()) {
      lines.setProperty("logo", LOGO);
      Settings.write(file().resolveSibling(LOGO), stream -> stream.write(logo.get().png()));
    }
    Settings.write(
        file(),
        stream -> {
          StringWriter text = new StringWriter();
          lines.store(text, null);
          stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
        });
  }

  private static Properties read(Path file) throws FileException {
    try {
      Properties lines = new Properties();
      // Windows editors begin a UTF-8 file with a byte-order mark.
      lines.load(new StringReader(Files.readString(file).replace("\uFEFF", "")));
      return lines;
    } catch (CharacterCodingException | IllegalArgumentException e) {
      throw new FileException(file, 0, Printer.CAPTIONS.text("not-properties"));
    } catch (IOException e) {
      throw FileException.of(file, e);
    }
  }
}
