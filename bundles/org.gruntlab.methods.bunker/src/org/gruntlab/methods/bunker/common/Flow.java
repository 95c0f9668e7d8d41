package org.gruntlab.methods.bunker.common;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** The pattern in which a bunker empties (2.3). */
public enum Flow implements Choice, Printable {
  /** All of the solid moves. */
  MASS,
  /** Only a core above the outlet moves. */
  FUNNEL;

  public static final ChoiceField<Flow> FIELD = Guide.TERMS.choice("flow", Flow.class).usual();

  @Override
  public Text text() {
    return FIELD.captionOf(this);
  }
}
