package org.gruntlab.methods.bunker.common;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** The shape of an outlet, in the order of the guide's table 2. */
public enum Outlet implements Choice, Printable {
  SQUARE,
  ROUND,
  SLOT;

  public static final ChoiceField<Outlet> FIELD = Guide.TERMS.choice("outlet", Outlet.class);

  @Override
  public Text text() {
    return FIELD.captionOf(this);
  }
}
