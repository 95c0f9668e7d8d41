package org.gruntlab.core.edit;

import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** An edit that cannot be made, with the reason for the user. The project stays as it was. */
public final class Rejection extends Exception implements Printable {
  private static final long serialVersionUID = 1L;

  private final transient Text reason;

  public Rejection(Text reason) {
    super(reason.english());
    this.reason = reason;
  }

  @Override
  public Text text() {
    return reason;
  }
}
