package org.cpgr.core.method.cliques;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.cpgr.core.storage.BitMatrix;

/**
 * The clique partition of Feder and Motwani, as in the paper's appendix. Each column of a clique is
 * found by halving the columns, always keeping the half in which the remaining rows have more
 * ordered choices for the rest of the clique. The counts of the neighbourhood trees are population
 * counts over ranges of a row.
 *
 * <p>The numbers of choices are falling factorials below n^(log n), which a double holds for every
 * n allowed. Only a near tie needs exact integers.
 */
final class FederMotwani {
  /** Far above the relative error of a sum of doubles over all rows. */
  private static final double NEAR_TIE = 1e-6;

  private final BitMatrix matrix;
  private final int[] degrees;

  /** The paper's U_t: the rows that have every column chosen so far. */
  private final int[] active;

  /** For each active row, its number of heads in the range being halved. */
  private final int[] inRange;

  /** For each active row, its number of heads in the lower half of that range. */
  private final int[] inLowerHalf;

  private final double[] choices;
  private int activeCount;

  private FederMotwani(BitMatrix rows) {
    matrix = new BitMatrix(rows.rowCount(), rows.columnCount());
    degrees = new int[rows.rowCount()];
    for (int row = 0; row < degrees.length; row++) {
      matrix.orShifted(row, rows.row(row), 0);
      degrees[row] = BitMatrix.cardinality(rows.row(row));
    }
    active = new int[degrees.length];
    inRange = new int[degrees.length];
    inLowerHalf = new int[degrees.length];
    choices = new double[degrees.length];
  }

  /**
   * Strips cliques while they have two columns or more. The paper goes on while m̂ ≥ n^(2-δ), but a
   * narrower clique saves nothing.
   */
  static Cliques run(BitMatrix rows, CliqueWidth width, LongConsumer onRemoved) {
    FederMotwani partition = new FederMotwani(rows);
    Cliques cliques = new Cliques();
    int k = width.after(0);
    while (k >= 2 && partition.stripOne(k, cliques)) {
      onRemoved.accept(cliques.arcsRemoved());
      k = width.after(cliques.arcsRemoved());
    }
    return cliques;
  }

  private boolean stripOne(int width, Cliques cliques) {
    Arrays.setAll(active, row -> row);
    activeCount = active.length;
    int[] clique = new int[width];
    for (int chosen = 0; chosen < width; chosen++) {
      clique[chosen] = descend(width - 1 - chosen);
      keepRowsWith(clique, chosen);
    }
    return cliques.addIfItPays(clique, activeCount);
  }

  /**
   * Removes the newest column from the active rows that have it. The other rows drop out, and get
   * the clique's earlier columns back.
   */
  private void keepRowsWith(int[] clique, int newest) {
    int column = clique[newest];
    int kept = 0;
    for (int i = 0; i < activeCount; i++) {
      int row = active[i];
      if (matrix.get(row, column)) {
        matrix.row(row)[column >>> 6] ^= 1L << column;
        degrees[row]--;
        active[kept++] = row;
      } else {
        for (int earlier = 0; earlier < newest; earlier++) {
          matrix.set(row, clique[earlier]);
        }
        degrees[row] += newest;
      }
    }
    activeCount = kept;
  }

  /**
   * Descends the neighbourhood trees to the next column of the clique, given how many columns are
   * to follow it.
   */
  private int descend(int toFollow) {
    for (int i = 0; i < activeCount; i++) {
      inRange[i] = degrees[active[i]];
      choices[i] = 1;
      for (int factor = 1; factor <= toFollow; factor++) {
        choices[i] *= Math.max(0, inRange[i] - factor);
      }
    }
    int first = 0;
    for (int half = Integer.highestOneBit(matrix.columnCount() - 1); half > 0; half /= 2) {
      for (int i = 0; i < activeCount; i++) {
        inLowerHalf[i] = inRange[i] == 0 ? 0 : count(matrix.row(active[i]), first, half);
      }
      boolean lower = lowerHalfWins(toFollow);
      for (int i = 0; i < activeCount; i++) {
        inRange[i] = lower ? inLowerHalf[i] : inRange[i] - inLowerHalf[i];
      }
      first += lower ? 0 : half;
    }
    return first;
  }

  /** Counts the bits of a range whose length is a power of two that divides its start. */
  private static int count(long[] row, int first, int length) {
    if (length < Long.SIZE) {
      return Long.bitCount(row[first >>> 6] >>> first & (1L << length) - 1);
    }
    int count = 0;
    for (int i = first >>> 6, end = Math.min(row.length, (first + length) >>> 6); i < end; i++) {
      count += Long.bitCount(row[i]);
    }
    return count;
  }

  /** Returns the paper's c0 ≥ c1. */
  private boolean lowerHalfWins(int toFollow) {
    double difference = 0;
    double magnitude = 0;
    for (int i = 0; i < activeCount; i++) {
      double term = choices[i] * lead(i);
      difference += term;
      magnitude += Math.abs(term);
    }
    boolean sumIsExact = magnitude < 0x1p53;
    return (sumIsExact || Math.abs(difference) > NEAR_TIE * magnitude)
        ? difference >= 0
        : exactDifference(toFollow).signum() >= 0;
  }

  private int lead(int activeRow) {
    return 2 * inLowerHalf[activeRow] - inRange[activeRow];
  }

  private BigInteger exactDifference(int toFollow) {
    BigInteger difference = BigInteger.ZERO;
    for (int i = 0; i < activeCount; i++) {
      BigInteger term = BigInteger.valueOf(lead(i));
      for (int factor = 1; factor <= toFollow; factor++) {
        term = term.multiply(BigInteger.valueOf(Math.max(0, degrees[active[i]] - factor)));
      }
      difference = difference.add(term);
    }
    return difference;
  }
}
