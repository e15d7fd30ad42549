package org.cpgr.io.read.table.grid;

/**
 * Counts the cells above and below the diagonal of a grid, to tell a half table of distances. Such
 * a table gives each pair once, and leaves the other triangle empty.
 */
final class Triangles {
  /** What one triangle holds. */
  private static final class Count {
    long numbers;
    long zeros;
    long infinities;
  }

  private final Count above = new Count();
  private final Count below = new Count();
  private boolean onlyOnes = true;

  /** Returns whether the cells so far leave room for a half table, so that counting is of use. */
  boolean mayBeHalf() {
    return (above.numbers == 0 || below.numbers == 0) && (above.zeros == 0 || below.zeros == 0);
  }

  /** Counts a cell that lies so many columns to the right of the diagonal. */
  void count(int offset, double value) {
    Count triangle = offset > 0 ? above : below;
    if (offset != 0 && value == 0) {
      triangle.zeros++;
    } else if (offset != 0 && Double.isFinite(value)) {
      triangle.numbers++;
      onlyOnes &= value == 1;
    } else if (offset != 0 && Double.isInfinite(value)) {
      triangle.infinities++;
    }
  }

  /** Returns whether all numbers other than 0 lie in one triangle. */
  boolean isHalf() {
    return mayBeHalf() && above.numbers + below.numbers > 0;
  }

  /** Returns whether one triangle has lengths, perhaps with gaps, and the other is blank. */
  boolean hasLengthsInOneHalf() {
    return isHalf() && !onlyOnes && isOtherBlank();
  }

  /** Returns whether one triangle has a distance for each pair of so many places. */
  boolean isComplete(int places) {
    Count filled = above.numbers > 0 ? above : below;
    return isHalf()
        && !onlyOnes
        && places > 2
        && filled.numbers + filled.zeros == places * (places - 1L) / 2;
  }

  /** Returns whether the other triangle lacks the zeros or infinities of a directed graph. */
  boolean isOtherBlank() {
    Count other = above.numbers > 0 ? below : above;
    return other.zeros + other.infinities == 0;
  }
}
