package org.gruntlab.report.paper;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.gruntlab.chart.Svg;

/** A figure at the size that a design gives it. */
public record Picture(Figure figure, double widthMm, double heightMm) {
  private static final double SCREEN_PIXELS_PER_MM = 96 / 25.4;
  private static final double PRINT_PIXELS_PER_MM = 200 / 25.4;

  public byte[] svg() {
    return Svg.of(
        (int) Math.round(widthMm * SCREEN_PIXELS_PER_MM),
        (int) Math.round(heightMm * SCREEN_PIXELS_PER_MM),
        graphics -> draw(graphics, SCREEN_PIXELS_PER_MM));
  }

  public byte[] png() {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(widthMm * PRINT_PIXELS_PER_MM),
            (int) Math.ceil(heightMm * PRINT_PIXELS_PER_MM),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    draw(graphics, PRINT_PIXELS_PER_MM);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Draws it on a surface that has so many units to a millimetre. */
  public void draw(Graphics2D graphics, double unitsPerMm) {
    graphics.scale(unitsPerMm, unitsPerMm);
    figure.draw(graphics, widthMm, heightMm);
  }
}
