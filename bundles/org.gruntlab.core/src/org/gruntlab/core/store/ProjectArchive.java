package org.gruntlab.core.store;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gruntlab.core.Limit;
import org.gruntlab.model.Project;
import org.gruntlab.model.Source;

/**
 * The zip of a project: the format version, the model and the imported files. Its parts are only
 * ever unpacked into memory, so their names cannot lead anywhere.
 */
final class ProjectArchive {
  private static final String FORMAT = "format";
  private static final String MODEL = "project.xmi";
  private static final String SOURCES = "sources/";
  private static final int LONGEST_FORMAT = 9;

  private final ZipFile zip;
  private final Set<String> taken = new HashSet<>(Set.of(SOURCES));

  ProjectArchive(ZipFile zip) {
    this.zip = zip;
  }

  static void write(Project project, OutputStream stream) throws IOException {
    ModelCheck.check(project);
    try (ZipOutputStream zip = new LimitedZip(stream)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry(FORMAT));
      zip.write((ProjectFile.FORMAT + "\n").getBytes(StandardCharsets.US_ASCII));
      zip.putNextEntry(new ZipEntry(MODEL));
      ModelWriter.write(project, zip);
      Set<String> written = new HashSet<>();
      for (Source source : project.getSources()) {
        if (written.add(source.getSha256())) {
          zip.putNextEntry(new ZipEntry(SOURCES + source.getSha256()));
          zip.write(source.getContent());
        }
      }
    }
  }

  /** As the zip states it. No part is read beyond its stated size. */
  long unpackedBytes() {
    return zip.stream().mapToLong(entry -> Math.clamp(entry.getSize(), 0, Integer.MAX_VALUE)).sum();
  }

  int format() throws IOException {
    try (InputStream part = part(FORMAT)) {
      String number = new String(part.readNBytes(LONGEST_FORMAT + 1), StandardCharsets.US_ASCII);
      if (number.length() > LONGEST_FORMAT || !number.matches("[1-9]\\d*\\s*")) {
        throw new Damage("value", FORMAT, number.strip());
      }
      return Integer.parseInt(number.strip());
    }
  }

  Project project() throws IOException {
    Project project;
    try (InputStream part = part(MODEL)) {
      project = ModelReader.read(part);
    }
    ModelCheck.check(project);
    Map<String, byte[]> contents = new HashMap<>();
    for (Source source : project.getSources()) {
      if (!contents.containsKey(source.getSha256())) {
        contents.put(source.getSha256(), content(source));
      }
      source.setContent(contents.get(source.getSha256()));
    }
    // A part that is not understood would be lost at the next save.
    Set<String> seen = new HashSet<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (!taken.contains(entry.getName()) || !seen.add(entry.getName())) {
        throw new Damage("unknown", entry.getName());
      }
    }
    return project;
  }

  private byte[] content(Source source) throws IOException {
    try (InputStream part = part(SOURCES + source.getSha256())) {
      byte[] content = part.readAllBytes();
      if (!Sha256.of(content).equals(source.getSha256())) {
        throw new Damage("checksum", source.getName());
      }
      return content;
    }
  }

  private InputStream part(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new Damage("missing", name);
    }
    taken.add(name);
    return new Part(zip.getInputStream(entry), entry);
  }

  /** {@link ZipFile} checks neither sizes nor sums, and a changed digit is still valid XML. */
  private static final class Part extends CheckedInputStream {
    private final ZipEntry entry;
    private long bytes;

    Part(InputStream stream, ZipEntry entry) {
      super(stream, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count;
      try {
        count = super.read(buffer, offset, length);
      } catch (EOFException cut) {
        // The XML parser would take this for the proper end, and the sum would go unchecked.
        throw new Damage("checksum", entry.getName());
      }
      bytes += Math.max(0, count);
      if (bytes > entry.getSize() || count < 0 && getChecksum().getValue() != entry.getCrc()) {
        throw new Damage("checksum", entry.getName());
      }
      return count;
    }
  }

  /** Does not write more than would be read again. */
  private static final class LimitedZip extends ZipOutputStream {
    private static final int BUFFER_BYTES = 1 << 16;

    private long bytes;

    LimitedZip(OutputStream stream) {
      super(stream);
      buf = new byte[BUFFER_BYTES];
    }

    @Override
    public synchronized void write(byte[] content, int offset, int length) throws IOException {
      bytes += length;
      if (bytes > Limit.PROJECT_MEGABYTES.mostBytes()) {
        throw new Damage(Limit.PROJECT_MEGABYTES.exceeded());
      }
      super.write(content, offset, length);
    }
  }
}
