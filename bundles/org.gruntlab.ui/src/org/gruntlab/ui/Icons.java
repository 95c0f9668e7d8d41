package org.gruntlab.ui;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.method.outcome.Severity;
import org.osgi.framework.FrameworkUtil;

/** The drawings of the folder {@code icons}. They are SVG, so they are sharp at any scale. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  /** A shared image; do not dispose of it. */
  public static Image image(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Icons.class.getName() + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor(name));
    }
    return registry.get(key);
  }

  public static Image of(Severity severity) {
    return image(severity.id());
  }

  public static Image of(EObject object) {
    return image(object.eClass().getName().toLowerCase(Locale.ROOT));
  }

  /** The device pixels to a pixel where a control is. */
  public static float zoom(Control control) {
    return control.getMonitor().getZoom() / 100f;
  }

  /** A picture that Java 2D drew, for SWT. */
  public static ImageData data(BufferedImage picture) {
    int width = picture.getWidth();
    ImageData data =
        new ImageData(width, picture.getHeight(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    ByteBuffer.wrap(data.data)
        .asIntBuffer()
        .put(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width));
    return data;
  }
}
