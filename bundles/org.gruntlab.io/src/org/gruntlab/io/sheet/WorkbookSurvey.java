package org.gruntlab.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.poi.util.XMLHelper;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Limit;
import org.gruntlab.core.importing.SourceFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Looks through an XLSX file for anything past the limits, before POI unpacks it into memory. */
final class WorkbookSurvey extends DefaultHandler {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private int depth;
  private long cells;
  private long rows;

  private WorkbookSurvey(Path path) {
    this.path = path;
  }

  static void check(SourceFile file)
      throws FileException, IOException, SAXException, ParserConfigurationException {
    checkSize(file);
    WorkbookSurvey survey = new WorkbookSurvey(file.path());
    try (ZipArchiveInputStream zip = parts(file)) {
      while (zip.getNextEntry() != null) {
        survey.scan(CloseShieldInputStream.wrap(zip));
      }
    }
  }

  /** By unpacking, as the stated sizes may lie. */
  private static void checkSize(SourceFile file) throws FileException, IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    long bytes = 0;
    try (ZipArchiveInputStream zip = parts(file)) {
      while (zip.getNextEntry() != null) {
        for (int count = zip.read(buffer); count >= 0; count = zip.read(buffer)) {
          bytes += count;
          Limit.UNPACKED_WORKBOOK_MEGABYTES.check(Limit.megabytes(bytes), file.path(), 0);
        }
      }
    }
  }

  private static ZipArchiveInputStream parts(SourceFile file) {
    return new ZipArchiveInputStream(
        new ByteArrayInputStream(file.content()), "UTF-8", false, true);
  }

  private void scan(InputStream part)
      throws FileException, SAXException, ParserConfigurationException {
    XMLReader parser = XMLHelper.newXMLReader();
    parser.setContentHandler(this);
    parser.setErrorHandler(this);
    depth = 0;
    try {
      parser.parse(new InputSource(part));
    } catch (SAXException | IOException e) {
      // Pictures are not XML, and POI itself refuses a malformed part that it needs.
      if (e.getCause() instanceof FileException refusal) {
        throw refusal;
      }
    }
  }

  @Override
  public void startElement(String uri, String name, String prefixed, Attributes attributes)
      throws SAXException {
    try {
      Limit.NESTING.check(++depth, path, 0);
      // In a worksheet these stand at fixed depths; other parts use the same names elsewhere.
      if (depth == 3 && name.equals("row")) {
        Limit.ROWS.check(++rows, path, 0);
      } else if (depth == 4 && name.equals("c")) {
        Limit.CELLS.check(++cells, path, 0);
      }
    } catch (FileException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void endElement(String uri, String name, String prefixed) {
    depth--;
  }
}
