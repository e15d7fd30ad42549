package org.cpgr.io.text;

import static org.cpgr.io.text.Numbers.POWERS_OF_TEN;

/**
 * Treats a double as the decimal number that it was read from. A decimal of at most 15 significant
 * digits is the only one of that length that rounds to its double, so it can be recovered exactly.
 */
public final class Decimals {
  /** The number of places of a value that is no decimal of at most 15 digits. */
  public static final int TOO_MANY_PLACES = Integer.MAX_VALUE;

  private static final double SIXTEEN_DIGITS = 1e15;

  private Decimals() {}

  /**
   * Returns the fewest places after the decimal point that spell the value, but no fewer than
   * {@code atLeast}; or {@link #TOO_MANY_PLACES}.
   */
  public static int places(double value, int atLeast) {
    for (int places = atLeast; places < POWERS_OF_TEN.length; places++) {
      double whole = toWhole(value, places);
      if (places > 0 && Math.abs(whole) >= SIXTEEN_DIGITS) {
        break;
      }
      if (fromWhole(whole, places) == value) {
        return places;
      }
    }
    return TOO_MANY_PLACES;
  }

  /** Moves the decimal point to the right, and rounds to a whole number. */
  public static double toWhole(double value, int places) {
    return Math.rint(value * POWERS_OF_TEN[places]);
  }

  /** Moves the decimal point to the left. The result is the double nearest to that decimal. */
  public static double fromWhole(double whole, int places) {
    return whole / POWERS_OF_TEN[places];
  }

  /** Adds two values as decimals, so that 0.1 + 0.2 is 0.3; or as doubles if they are too long. */
  public static double sum(double a, double b) {
    int places = places(b, places(a, 0));
    return places(a, places) == TOO_MANY_PLACES
        ? a + b
        : fromWhole(toWhole(a, places) + toWhole(b, places), places);
  }
}
