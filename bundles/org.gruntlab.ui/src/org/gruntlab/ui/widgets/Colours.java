package org.gruntlab.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.gruntlab.method.outcome.Severity;

/** The few colours that carry a meaning. */
public final class Colours {
  public static final Color FAULT = new Color(0xFF, 0xD6, 0xD6);
  public static final Color DOUBT = new Color(0xFF, 0xF3, 0xC4);
  public static final Color COMPUTED = new Color(0xF0, 0xF3, 0xF6);
  public static final Color APPROVED = new Color(0xDC, 0xF0, 0xDC);
  public static final Color INK = new Color(0x1E, 0x1E, 0x1E);
  public static final Color MUTED = new Color(0x70, 0x70, 0x70);

  private Colours() {}

  /** The background of an input with a finding; nothing for a mere note. */
  public static Optional<Color> of(Severity severity) {
    return switch (severity) {
      case ERROR -> Optional.of(FAULT);
      case WARNING -> Optional.of(DOUBT);
      case INFO -> Optional.empty();
    };
  }
}
