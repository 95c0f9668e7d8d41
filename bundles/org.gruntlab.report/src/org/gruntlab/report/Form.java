package org.gruntlab.report;

import java.net.URL;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** The documents that can be printed of any test. */
public enum Form implements Choice, Printable {
  /** The method's official form, or the protocol if it has none. */
  JOURNAL,
  /** Identity, inputs, results and graphs. */
  PROTOCOL,
  /** The same with every formula and the numbers put in. */
  NOTE;

  @Override
  public Text text() {
    return Printer.CAPTIONS.text("form." + id());
  }

  URL design(Evaluation test) {
    return this == JOURNAL
        ? test.method().flatMap(InstalledMethod::journal).orElseGet(() -> PROTOCOL.design(test))
        : Engine.resource(id() + ".rptdesign");
  }
}
