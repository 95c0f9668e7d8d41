package org.gruntlab.report.data;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.gruntlab.report.Logo;
import org.gruntlab.report.paper.Picture;

/**
 * The object {@code form} of a design's expressions; docs/forms.md lists the names. Parts and lists
 * travel through BIRT's data sets as numbers, since BIRT copies whatever a row holds.
 */
public final class FormData {
  /** XML cannot hold these, and the last is our own mark of a subscript. */
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF\\u206F&&[^\\n]]");

  private final Cover cover;
  private final List<List<? extends Part>> chapters;
  private final Medium medium;
  private final IProgressMonitor monitor;
  private final List<Part> parts = new ArrayList<>();
  private final List<Iterator<? extends Part>> lists = new ArrayList<>();

  public FormData(
      Cover cover, List<List<? extends Part>> chapters, Medium medium, IProgressMonitor monitor) {
    this.cover = cover;
    this.chapters = chapters;
    this.medium = medium;
    this.monitor = monitor;
    parts.add(cover);
  }

  /** The item that holds the house style and the contents. */
  public int document() {
    return 0;
  }

  /** What the n-th design prints: tests, boreholes or elements. */
  public int subjects(int chapter) {
    return keep(chapters.get(chapter));
  }

  public int list(int item, String name) {
    return keep(parts.get(item).list(name));
  }

  /** A derived table, one block to a specimen. An official table is printed even if it is empty. */
  public int blocks(int test, String table) {
    return keep(test(test).blocks(table, true));
  }

  /** Like {@link #blocks}, but with no block for an empty table. */
  public int filledBlocks(int test, String table) {
    return keep(test(test).blocks(table, false));
  }

  /**
   * The derived tables of these keys, separated by spaces, with headings made from their columns.
   */
  public int tables(int test, String keys) {
    return keep(test(test).tables(List.of(keys.split(" "))));
  }

  public String text(int item, String key) {
    return CONTROLS.matcher(parts.get(item).text(key)).replaceAll(" ");
  }

  /** A text that is markup, for an item of type HTML. What a user typed in it is escaped. */
  public String html(int item, String key) {
    return medium.html().apply(text(item, key));
  }

  /** The bookmark at which the contents expect a subject. */
  public String anchor(int item) {
    return cover.contents().anchor(parts.get(item));
  }

  /** Whether a part has this text, or anything in this list. */
  public boolean has(int item, String key) {
    return !text(item, key).isEmpty() || !parts.get(item).list(key).isEmpty();
  }

  /** Whether a test has rows in a derived table, or is printed blank. */
  public boolean hasTable(int test, String table) {
    return !test(test).blocks(table, false).isEmpty();
  }

  /** A graph or drawing, made for an image item of this size. */
  public byte[] picture(int figure, double widthMm, double heightMm) {
    return medium
        .picture()
        .apply(new Picture(((FigurePart) parts.get(figure)).figure(), widthMm, heightMm));
  }

  /** The MIME type of a {@link #picture}. */
  public String pictureType() {
    return medium.pictureType();
  }

  /** The logo as PNG, twice as wide as high. */
  public byte[] logo() {
    return cover.style().logo().map(Logo::png).orElse(new byte[0]);
  }

  /**
   * For the data set: the next item of a list, or −1 at its end. Once cancelled, all lists have
   * ended.
   */
  public int next(int list) {
    if (isCancelled() || !lists.get(list).hasNext()) {
      return -1;
    }
    parts.add(lists.get(list).next());
    return parts.size() - 1;
  }

  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  /** Tells the progress bar that a subject is printed. */
  public void done() {
    monitor.worked(1);
  }

  private TestPart test(int item) {
    return (TestPart) parts.get(item);
  }

  private int keep(List<? extends Part> list) {
    lists.add(list.iterator());
    return lists.size() - 1;
  }
}
