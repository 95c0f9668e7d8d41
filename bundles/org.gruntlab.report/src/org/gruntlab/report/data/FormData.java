package org.gruntlab.report.data;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * The object {@code form} of a design's expressions; docs/forms.md lists the names. Parts and lists
 * travel through BIRT's data sets as numbers, since BIRT copies whatever a row holds.
 */
public final class FormData {
  private final List<List<TestPart>> chapters;
  private final IProgressMonitor monitor;
  private final List<Part> parts = new ArrayList<>();
  private final List<Iterator<? extends Part>> lists = new ArrayList<>();

  public FormData(List<List<TestPart>> chapters, IProgressMonitor monitor) {
    this.chapters = chapters;
    this.monitor = monitor;
  }

  /** The tests of the n-th design. */
  public int tests(int chapter) {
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
    return parts.get(item).text(key);
  }

  /** Whether a part has this text, or anything in this list. */
  public boolean has(int item, String key) {
    return !text(item, key).isEmpty() || !parts.get(item).list(key).isEmpty();
  }

  /** Whether a test has rows in a derived table, or is printed blank. */
  public boolean hasTable(int test, String table) {
    return !test(test).blocks(table, false).isEmpty();
  }

  public byte[] svg(int plot) {
    return ((PlotPart) parts.get(plot)).svg();
  }

  /** What every page says if any test is invented. */
  public String notice() {
    return chapters.stream().flatMap(List::stream).anyMatch(TestPart::isSynthetic)
        ? Part.caption("synthetic-page")
        : "";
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

  /** Tells the progress bar that a test is printed. */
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
