package org.cpgr.io.weights;

import java.math.BigDecimal;
import java.util.Optional;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;

/** Reads the most partners that a vertex may have in a matching. */
public final class Capacities {
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Integer.MAX_VALUE);

  private Capacities() {}

  /**
   * Returns the capacity in a cell. No vertex can have more partners than an int counts, so a
   * larger number, or no limit, gives the largest int.
   *
   * @param number the value of the cell, if it is a finite number
   */
  public static int parse(String cell, Optional<BigDecimal> number, long line) throws BadInput {
    if (DecimalMark.EITHER.parse(cell) == Double.POSITIVE_INFINITY
        || cell.matches("(?i)unlimited|no limit")) {
      return Integer.MAX_VALUE;
    }
    return number
        .filter(value -> value.signum() >= 0 && value.stripTrailingZeros().scale() <= 0)
        .map(value -> value.min(LARGEST).intValue())
        .orElseThrow(
            () ->
                new BadInput(
                    line,
                    "a capacity must be a whole number from 0 up, but is "
                        + (cell.isEmpty() ? "missing" : Printable.quoted(cell))
                        + (number.isEmpty() && Numbers.isNumber(cell)
                            ? "; write it in digits alone"
                            : "")));
  }
}
