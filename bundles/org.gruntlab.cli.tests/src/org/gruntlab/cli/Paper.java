package org.gruntlab.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads printed documents back. */
final class Paper {
  private Paper() {}

  /** Without any spaces, since lines wrap anywhere. */
  static String text(Path pdf) throws IOException {
    return String.join("", pages(pdf));
  }

  static List<String> pages(Path pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setPageEnd("\0");
      return List.of(squeeze(stripper.getText(document)).split("\0"));
    }
  }

  static String squeeze(String words) {
    return words.replaceAll("[\\h\\v]", "");
  }

  static void assertHas(String text, String... parts) {
    Stream.of(parts)
        .forEach(
            part -> assertTrue(text.contains(squeeze(part)), () -> part + " is not in " + text));
  }

  static String unzipped(Path file) throws IOException {
    StringBuilder all = new StringBuilder();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        all.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return all.toString();
  }
}
