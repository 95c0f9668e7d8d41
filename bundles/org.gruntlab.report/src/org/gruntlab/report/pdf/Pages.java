package org.gruntlab.report.pdf;

import java.awt.Color;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.birt.report.engine.layout.emitter.IPage;
import org.eclipse.birt.report.engine.layout.emitter.IPageDevice;
import org.gruntlab.report.paper.Picture;

/** The pages of one run of BIRT, until they are written. */
public final class Pages implements IPageDevice {
  private static final byte[] BLANK_PNG =
      new Picture((graphics, width, height) -> {}, 0.1, 0.1).png();

  private final List<RecordedPage> pages = new ArrayList<>();
  private final List<Picture> pictures = new ArrayList<>();

  /** An image for BIRT to lay out, in whose place the picture is drawn as vectors. */
  public byte[] standIn(Picture picture) {
    pictures.add(picture);
    return ByteBuffer.allocate(BLANK_PNG.length + Integer.BYTES)
        .put(BLANK_PNG)
        .putInt(pictures.size() - 1)
        .array();
  }

  public boolean isEmpty() {
    return pages.isEmpty();
  }

  @Override
  public IPage newPage(int width, int height, Color background) {
    pages.add(new RecordedPage(width, height, this));
    pages.getLast().drawBackgroundColor(background, 0, 0, width, height);
    return pages.getLast();
  }

  @Override
  public void close() {}

  List<RecordedPage> all() {
    return pages;
  }

  Optional<Picture> behind(byte[] image) {
    int length = BLANK_PNG.length;
    return image.length == length + Integer.BYTES
            && Arrays.equals(image, 0, length, BLANK_PNG, 0, length)
        ? Optional.of(pictures.get(ByteBuffer.wrap(image).getInt(length)))
        : Optional.empty();
  }
}
