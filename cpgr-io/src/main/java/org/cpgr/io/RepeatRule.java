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

  double merge(double one, double other) {
    return switch (this) {
      case MIN -> Math.min(one, other);
      case MAX -> Math.max(one, other);
      case SUM -> one + other;
    };
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
