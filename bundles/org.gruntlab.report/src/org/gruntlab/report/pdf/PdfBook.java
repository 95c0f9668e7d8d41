package org.gruntlab.report.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gruntlab.report.data.Contents;
import org.openpdf.text.Document;
import org.openpdf.text.Image;
import org.openpdf.text.Rectangle;
import org.openpdf.text.pdf.PdfAction;
import org.openpdf.text.pdf.PdfDestination;
import org.openpdf.text.pdf.PdfOutline;
import org.openpdf.text.pdf.PdfTemplate;
import org.openpdf.text.pdf.PdfWriter;

/** A PDF that is written page by page. Of a written page it keeps only the place for its number. */
public final class PdfBook {
  private final Document document = new Document();
  private final PdfWriter writer;
  private final Contents contents;
  private final Map<String, Integer> pageOfAnchor = new HashMap<>();
  private final Map<ByteBuffer, Image> images = new HashMap<>();
  private final List<Blank> blanks = new ArrayList<>();
  private int pageCount;

  private record Blank(LateText text, PdfTemplate space, int page) {}

  /** The stream stays open. */
  public PdfBook(OutputStream stream, String title, Contents contents) {
    this.contents = contents;
    document.setGlyphSubstitutionEnabled(false);
    writer = PdfWriter.getInstance(document, stream);
    writer.setCloseStream(false);
    document.addTitle(title);
    document.addCreator("Gruntlab");
  }

  /** Adds pages, the first of which has this anchor whether or not their design places it. */
  public void add(Pages pages, String firstAnchor) {
    for (RecordedPage page : pages.all()) {
      document.setPageSize(new Rectangle(page.width(), page.height()));
      if (pageCount++ == 0) {
        document.open();
      } else {
        document.newPage();
      }
      writer.setPageEmpty(false);
      anchor(firstAnchor, page.height());
      page.drawOn(new PdfCanvas(this, writer.getDirectContent(), page.height()));
    }
  }

  public void finish() {
    for (Blank blank : blanks) {
      Lettering lettering = blank.text().lettering();
      String words =
          blank.text().pieces().stream()
              .map(piece -> words(piece, blank.page()))
              .collect(Collectors.joining());
      float spare =
          blank.text().box().width - lettering.font().getWidthPoint(words, lettering.size());
      lettering.write(blank.space(), words, blank.text().alignment() * spare, 0);
    }
    List<PdfOutline> parents = new ArrayList<>(List.of(writer.getRootOutline()));
    for (Contents.Entry entry : contents.entries()) {
      if (pageOfAnchor.containsKey(entry.anchor())) {
        parents.subList(Math.min(entry.level() + 1, parents.size()), parents.size()).clear();
        parents.add(
            new PdfOutline(
                parents.getLast(),
                PdfAction.gotoLocalPage(entry.anchor(), false),
                entry.title(),
                entry.level() == 0));
      } else {
        // A bureau's design may lack an anchor, and a link to nowhere would spoil the file.
        anchor(entry.anchor(), 0);
      }
    }
    if (contents.entries().size() > 2) {
      writer.setViewerPreferences(PdfWriter.PageModeUseOutlines);
    }
    document.close();
  }

  boolean expects(String anchor) {
    return contents.hasAnchor(anchor);
  }

  void anchor(String name, float y) {
    if (expects(name) && pageOfAnchor.putIfAbsent(name, pageCount) == null) {
      writer
          .getDirectContent()
          .localDestination(name, new PdfDestination(PdfDestination.XYZ, -1, y, 0));
    }
  }

  void later(LateText text, PdfTemplate space) {
    blanks.add(new Blank(text, space, pageCount));
  }

  /** A logo is stored once, however many pages show it. */
  Image image(byte[] content) {
    return images.computeIfAbsent(
        ByteBuffer.wrap(content),
        key -> {
          try {
            return Image.getInstance(content);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private String words(LateText.Piece piece, int page) {
    return switch (piece) {
      case LateText.Words(String text) -> text;
      case LateText.ThisPage() -> Integer.toString(page);
      case LateText.PageCount() -> Integer.toString(pageCount);
      case LateText.PageOf(String anchor) ->
          Optional.ofNullable(pageOfAnchor.get(anchor)).map(String::valueOf).orElse("—");
    };
  }
}
