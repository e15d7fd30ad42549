package org.cpgr.io;

import java.util.Locale;

/** What an edge weighs that a file lists several times. */
public enum RepeatRule {
  /** The least of its values. */
  MIN,
  /** The greatest of its values. */
  MAX,
  /** The sum of its values. */
  SUM;

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
