package org.gruntlab.ui.diagram.site;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.gruntlab.model.Layer;

/** How a soil is drawn. It is told from the layer's words, and only shades the picture. */
enum Hatch {
  FILL("made ground|fill|topsoil|насып\\w*|техноген\\w*|почв\\w*", 0xE4E4E4),
  PEAT("peat|торф", 0xCDBBA7),
  SANDY_LOAM("sandy loam|silt|супесь", 0xF3E6C4),
  LOAM("loam|loess|суглинок|л[её]сс", 0xEAD3B0),
  CLAY("clay|глина", 0xD9C3B8),
  SAND("sand|песок", 0xFBF1BE),
  GRAVEL("gravel|cobbles|boulders|гравий|галечник|щебень|дресва", 0xE9E2CF),
  ROCK(
      "\\w+stone|rock|argillite|basalt|chalk|granite|аргиллит|известняк|песчаник|гранит|мергель|скала",
      0xD5DDE5),
  UNKNOWN("(?!)", 0xFFFFFF);

  private static final int STEP = 9;

  private final Pattern names;
  private final Color colour;

  Hatch(String names, int rgb) {
    this.names = Pattern.compile("(?iU)\\b(" + names + ")\\b");
    colour = new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** British logs write the main soil in capitals; Russian ones write it first. */
  static Hatch of(Layer layer) {
    String words =
        String.join(
            " ",
            layer.getLegend(),
            layer.getDescription(),
            layer.getElement() == null ? "" : layer.getElement().getDescription());
    return Stream.of(values())
        .flatMap(
            hatch -> hatch.names.matcher(words).results().map(match -> Map.entry(match, hatch)))
        .min(
            Comparator.comparing(
                    (Map.Entry<MatchResult, Hatch> found) ->
                        !found
                            .getKey()
                            .group()
                            .equals(found.getKey().group().toUpperCase(Locale.ROOT)))
                .thenComparing(found -> found.getKey().start()))
        .map(Map.Entry::getValue)
        .orElse(UNKNOWN);
  }

  Color colour() {
    return colour;
  }

  void paint(Graphics graphics, Rectangle area) {
    graphics.setBackgroundColor(colour);
    graphics.fillRectangle(area);
    graphics.setForegroundColor(ColorConstants.darkGray);
    for (int y = area.y; y < area.bottom(); y += STEP) {
      for (int x = area.x; x < area.right(); x += STEP) {
        tile(graphics, x, y, ((x - area.x) / STEP + (y - area.y) / STEP) % 2 == 0);
      }
    }
    graphics.setForegroundColor(ColorConstants.black);
    graphics.drawRectangle(area.x, area.y, area.width - 1, area.height - 1);
  }

  private void tile(Graphics graphics, int x, int y, boolean even) {
    switch (this) {
      case CLAY -> graphics.drawLine(x, y + 4, x + STEP, y + 4);
      case LOAM -> graphics.drawLine(x, y + STEP, x + STEP, y);
      case SANDY_LOAM -> graphics.drawLine(x + 2, y + STEP - 2, x + STEP - 2, y + 2);
      case SAND -> graphics.drawOval(x + 4, y + (even ? 2 : 6), 1, 1);
      case GRAVEL -> graphics.drawOval(x + 2, y + 2, even ? 5 : 2, even ? 4 : 2);
      case PEAT -> graphics.drawLine(x + 4, y + 1, x + 4, y + (even ? 7 : 3));
      case FILL -> {
        graphics.drawLine(x, y, x + STEP, y + STEP);
        graphics.drawLine(x, y + STEP, x + STEP, y);
      }
      case ROCK -> {
        graphics.drawLine(x, y, x + STEP, y);
        graphics.drawLine(x, y, x, even ? y + STEP : y);
      }
      case UNKNOWN -> {}
    }
  }
}
