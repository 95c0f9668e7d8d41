package org.gruntlab.methods.mine.loose;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.mine.common.Measures;

/** A method for the vertical load in loose ground. */
enum Theory implements Choice, Printable {
  PROTODYAKONOV("q_P"),
  TSIMBAREVICH("q_Ts"),
  TERZAGHI("q_T"),
  MOSTKOV("q_M");

  private final String symbol;

  Theory(String symbol) {
    this.symbol = symbol;
  }

  Output.Numeric result() {
    return Measures.load(MineLooseGround.TERMS, "load_" + id(), symbol);
  }

  @Override
  public Text text() {
    return MineLooseGround.TERMS.text("adopted." + id());
  }
}
