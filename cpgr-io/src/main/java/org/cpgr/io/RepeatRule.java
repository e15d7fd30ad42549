package org.cpgr.io;

import java.util.Locale;
import org.cpgr.io.text.Decimals;

/** What an edge weighs that a file lists several times. */
public enum RepeatRule {
  /** The least of its values. */
  MIN,
  /** The greatest of its values. */
  MAX,
  /** The sum of its values, which add as decimals: 0.1 and 0.2 give 0.3. */
  SUM;

  double merge(double one, double other) {
    return switch (this) {
      case MIN -> Math.min(one, other);
      case MAX -> Math.max(one, other);
      case SUM -> Decimals.sum(one, other);
    };
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
