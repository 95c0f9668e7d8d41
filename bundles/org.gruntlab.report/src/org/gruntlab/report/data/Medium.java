package org.gruntlab.report.data;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gruntlab.report.office.DocxRepair;
import org.gruntlab.report.paper.Picture;
import org.gruntlab.report.pdf.Lettering;
import org.gruntlab.report.pdf.Pages;

/** How a format takes pictures and subscripts. */
public record Medium(
    String pictureType, Function<Picture, byte[]> picture, UnaryOperator<String> html) {
  private static final String PNG = "image/png";
  private static final Pattern SUBSCRIPT = Pattern.compile("<sub>(.*?)</sub>");

  public static final Medium WEB =
      new Medium("image/svg+xml", Picture::svg, UnaryOperator.identity());
  public static final Medium WORKBOOK = new Medium(PNG, Picture::png, UnaryOperator.identity());
  public static final Medium DOCUMENT = new Medium(PNG, Picture::png, DocxRepair::marked);

  public static Medium pdf(Pages pages) {
    return new Medium(PNG, pages::standIn, Medium::lowered);
  }

  /** HTML with its subscripts as our PDF takes them. */
  public static String lowered(String html) {
    return SUBSCRIPT
        .matcher(html)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1).replaceAll("&\\w+;|.", Lettering.LOWERED + "$0")));
  }
}
