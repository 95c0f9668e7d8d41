package org.gruntlab.method.text;

/** Anything that can stand in a message. */
public interface Printable {
  /** Its wording in both languages. */
  Text text();
}
