package org.gruntlab.method.declare;

import java.util.List;
import org.gruntlab.method.text.Text;

/** The answer to a question that may also be left open. */
public enum YesNo implements Choice {

  /** The answer is yes. */
  YES,

  /** The answer is no. */
  NO;

  static final List<ChoiceField.Option<YesNo>> OPTIONS =
      List.of(
          new ChoiceField.Option<>(YES, new Text("yes", "да")),
          new ChoiceField.Option<>(NO, new Text("no", "нет")));
}
