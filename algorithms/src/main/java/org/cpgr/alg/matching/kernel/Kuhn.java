package org.cpgr.alg.matching.kernel;

import java.util.Arrays;

/**
 * Kuhn's algorithm for a maximum matching in a bipartite graph whose rows fit into one word each.
 *
 * <p>Each row in turn searches depth-first for an augmenting path. The matching is then maximum
 * among the rows so far (Berge's lemma). It takes O(n³) steps at worst, but has no set-up, which on
 * a tiny graph is most of the time of Dinitz' method. The recursion is at most 32 deep.
 */
public final class Kuhn {
  private final int[] rows;
  private final int[] columnOfRow;
  private final byte[] rowOfColumn = new byte[Integer.SIZE];
  private int free = -1;
  private int untried;

  private Kuhn(int[] rows) {
    this.rows = rows;
    columnOfRow = new int[rows.length];
    Arrays.fill(columnOfRow, Mates.FREE);
  }

  /**
   * Returns the column that each row is matched to, or {@link Mates#FREE}.
   *
   * @param rows for each of up to 32 rows, a bit for each of the columns that it is joined to
   */
  public static int[] match(int[] rows) {
    Kuhn search = new Kuhn(rows);
    for (int row = 0; row < rows.length; row++) {
      search.untried = -1;
      search.augmentFrom(row);
    }
    return search.columnOfRow;
  }

  private boolean augmentFrom(int row) {
    if ((rows[row] & free) != 0) {
      int column = Integer.numberOfTrailingZeros(rows[row] & free);
      free &= ~(1 << column);
      return pair(row, column);
    }
    while ((rows[row] & untried) != 0) {
      int column = Integer.numberOfTrailingZeros(rows[row] & untried);
      untried &= ~(1 << column);
      if (augmentFrom(rowOfColumn[column])) {
        return pair(row, column);
      }
    }
    return false;
  }

  private boolean pair(int row, int column) {
    columnOfRow[row] = column;
    rowOfColumn[column] = (byte) row;
    return true;
  }
}
