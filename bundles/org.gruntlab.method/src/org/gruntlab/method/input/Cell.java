package org.gruntlab.method.input;

import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;

/** The content of one field or table cell, before it is checked against the declaration. */
public sealed interface Cell {

  /** The empty cell. */
  Cell EMPTY = new Empty();

  /** Nothing was entered. */
  record Empty() implements Cell {}

  /** A number with the unit in which it was entered. */
  record Amount(Quantity quantity) implements Cell {}

  /** Text: a label, a choice, or whatever stood where a number was due. */
  record Words(String words) implements Cell {}

  /** A link that leads nowhere. */
  record Unreadable(Text reason) implements Cell {}

  /** A result of the test with this id. */
  record Linked(Result result, String test) implements Cell {}
}
