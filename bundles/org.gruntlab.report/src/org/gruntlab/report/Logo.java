package org.gruntlab.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.gruntlab.core.FileException;
import org.gruntlab.report.paper.Picture;

/** An organisation's mark, fitted into the space that forms keep for it. */
public final class Logo {
  private static final double WIDTH_MM = 80;
  private static final double HEIGHT_MM = 40;

  private final byte[] png;

  private Logo(byte[] png) {
    this.png = png;
  }

  /** Reads a PNG, JPEG, GIF or BMP file. */
  public static Logo read(Path file) throws FileException {
    try (InputStream stream = Files.newInputStream(file)) {
      BufferedImage image = ImageIO.read(stream);
      if (image == null) {
        throw new FileException(file, 0, Printer.CAPTIONS.text("not-a-picture"));
      }
      return new Logo(
          new Picture(
                  (graphics, width, height) -> {
                    double scale = Math.min(width / image.getWidth(), height / image.getHeight());
                    graphics.translate(0, (height - scale * image.getHeight()) / 2);
                    graphics.scale(scale, scale);
                    graphics.drawImage(image, 0, 0, null);
                  },
                  WIDTH_MM,
                  HEIGHT_MM)
              .png());
    } catch (IOException e) {
      throw FileException.of(file, e);
    }
  }

  public byte[] png() {
    return png.clone();
  }
}
