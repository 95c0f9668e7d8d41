package org.gruntlab.core.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gruntlab.core.FileException;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Project;
import org.gruntlab.model.Source;

/** A project on disk: a zip of the format version, the model and the imported files. */
public final class ProjectFile {
  public static final String EXTENSION = ".gruntlab";
  public static final int FORMAT = 1;

  private static final Captions CAPTIONS = Captions.of(ProjectFile.class);
  private static final String FORMAT_ENTRY = "format";
  private static final String MODEL_ENTRY = "project.xmi";
  private static final String SOURCES = "sources/";

  private ProjectFile() {}

  /** Whether a file is named as a project. */
  public static boolean isProject(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  public static void write(Project project, Path file) throws FileException {
    AtomicFile.write(
        file,
        stream -> {
          try (ZipOutputStream zip = new ZipOutputStream(stream)) {
            zip.putNextEntry(new ZipEntry(FORMAT_ENTRY));
            zip.write((FORMAT + "\n").getBytes(StandardCharsets.US_ASCII));
            zip.putNextEntry(new ZipEntry(MODEL_ENTRY));
            new ModelResource().write(project, zip);
            for (Source source : project.getSources()) {
              zip.putNextEntry(new ZipEntry(SOURCES + source.getSha256()));
              zip.write(source.getContent());
            }
          }
        });
  }

  /** Reads a project whole, or not at all. */
  public static Project read(Path file) throws FileException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      int format =
          Integer.parseInt(new String(entry(zip, FORMAT_ENTRY), StandardCharsets.US_ASCII).strip());
      if (format != FORMAT) {
        throw new FileException(
            file, 0, CAPTIONS.text("other-format", Text.of(format), Text.of(FORMAT)));
      }
      Project project = new ModelResource().read(new ByteArrayInputStream(entry(zip, MODEL_ENTRY)));
      for (Source source : project.getSources()) {
        source.setContent(entry(zip, SOURCES + source.getSha256()));
      }
      return project;
    } catch (FileSystemException e) {
      throw FileException.of(file, e);
    } catch (IOException | NumberFormatException e) {
      throw new FileException(
          file, 0, CAPTIONS.text("damaged", Text.of(String.valueOf(e.getMessage()))));
    }
  }

  /** {@link ZipFile} itself does not check the sums, and a changed digit is still valid XML. */
  private static byte[] entry(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException("no " + name);
    }
    try (CheckedInputStream stream =
        new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] content = stream.readAllBytes();
      if (stream.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum of " + name);
      }
      return content;
    }
  }
}
