package org.gruntlab.report.data;

import java.util.stream.Collectors;
import org.gruntlab.method.text.Symbols;
import org.gruntlab.method.text.Text;

/** Markup for the texts that have subscripts. */
final class Html {
  private Html() {}

  /** A symbol or a formula, marked as {@link Symbols} describes. Never what a user typed. */
  static String marked(String marked) {
    return Symbols.runs(marked).stream()
        .map(
            run ->
                run.lowered()
                    ? "<sub>" + plain(run.characters()) + "</sub>"
                    : plain(run.characters()))
        .collect(Collectors.joining());
  }

  /** Such as “Cohesion c, MPa”. */
  static String heading(Text caption, String symbol, Text unit) {
    return marked((caption.russian() + " " + symbol).strip())
        + (unit.isEmpty() ? "" : ", " + plain(unit.russian()));
  }

  /** Such as “c, MPa”, on two lines. */
  static String symbol(String symbol, Text unit) {
    return marked(symbol)
        + (unit.isEmpty()
            ? ""
            : (unit.russian().length() > 1 ? ",<br>" : ",\u00A0") + plain(unit.russian()));
  }

  /** The characters that our own markup shows, to be measured. */
  static String words(String html) {
    return html.replace("<br>", " ").replaceAll("<[^>]*>", "").replaceAll("&\\w+;", "=");
  }

  static String plain(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
