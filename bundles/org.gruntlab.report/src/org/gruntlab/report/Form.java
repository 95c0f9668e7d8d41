package org.gruntlab.report;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** The documents that can be printed. */
public enum Form implements Choice, Printable {
  /** A test's official form or, if it has none, all its readings and results. */
  JOURNAL,
  /** One page a test: identity, properties, results, graphs and findings. */
  PROTOCOL,
  /** A test's inputs and results, with every formula and the numbers put in. */
  NOTE,
  /** The results of all samples, in tables. */
  SUMMARY,
  /** Each element's statistics, then the table of design values. */
  STATISTICS,
  /** Each borehole's column. */
  LOG,
  /** A title page, contents, logs, summary, statistics and journals. */
  APPENDIX;

  @Override
  public Text text() {
    return Printer.CAPTIONS.text("form." + id());
  }

  /** Whether it is printed test by test, and so leaves out the tests that gave no result. */
  public boolean isOfTests() {
    return this == JOURNAL || this == PROTOCOL || this == NOTE;
  }

  /** Only a log is a drawing. */
  public boolean comesAs(Format format) {
    return format != Format.DXF || this == LOG;
  }

  /** Says what is missing when there is nothing to print. */
  public Text nothing() {
    return Printer.CAPTIONS.text("nothing." + (isOfTests() ? "tests" : id()));
  }
}
