package org.cpgr.alg.matching.kernel.assignment;

import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.parallel.Parallel;

/**
 * Bertsekas' auction algorithm (1988) on a square {@link CostTable}. A free row takes its best
 * column from whoever has it, and raises the price by its lead over the second best, plus ε. Each
 * assigned row therefore stays within ε of its best value.
 *
 * <p>Rounds with a shrinking ε find nearly optimal prices much sooner than augmenting paths do.
 * They only prepare those paths, so a round need not be exact or assign every row. A round makes a
 * bounded number of bids for each row, and a bid scans one shortlist.
 */
final class Auction {

  /** A bid is at most ε times this, so that a prohibitive cost does not get into the prices. */
  private static final double LARGEST_BID = 64;

  /** In the first round, ε grows whenever there have been so many more bids for each row. */
  private static final int BIDS_BEFORE_GROWTH = 3;

  /** A round ends after so many bids for each row in any case. */
  private static final int MOST_BIDS = 192;

  /** A round ends when only one row in so many is free, since the last ones take the most bids. */
  private static final int ROWS_PER_FREE_ROW = 1000;

  private final CostTable table;

  /** No more bids are made once the work on the table has reached this. */
  private final long workLimit;

  private final WorkLog log;
  private final double[] prices;
  private double epsilon;

  Auction(CostTable table, long workLimit, WorkLog log) {
    this.workLimit = workLimit;
    this.log = log;
    this.table = table;
    prices = table.prices;
  }

  /**
   * Runs one round, and returns the ε that it ended with.
   *
   * @param mayGrow whether to raise ε if it proves too small for how far the prices must move
   */
  double run(double firstEpsilon, boolean mayGrow) {
    epsilon = firstEpsilon;
    long workBefore = table.work;
    int[] free = table.freeRowsBeyond(epsilon);
    long patience = (long) BIDS_BEFORE_GROWTH * table.rows.length;
    long bids = 0;
    for (int count = free.length; isWorthARound(count) && table.work < workLimit; ) {
      Parallel.checkInterrupt();
      bids += count;
      int outbid = 0;
      for (int i = 0; i < count; i++) {
        int loser = bid(free[i]);
        if (loser != Mates.FREE) {
          free[outbid++] = loser;
        }
      }
      count = outbid;
      if (mayGrow && bids > patience) {
        epsilon *= 4;
        bids = 0;
      } else if (bids > (long) MOST_BIDS * table.rows.length) {
        break;
      }
    }
    log.auction += table.work - workBefore;
    return epsilon;
  }

  boolean isWorthARound(int freeRows) {
    return freeRows > table.rows.length / ROWS_PER_FREE_ROW;
  }

  /** Returns the row that loses its column, if any. */
  private int bid(int row) {
    int[] columns = table.columns;
    double[] costs = table.costs;
    int first = table.starts[row];
    int last = table.starts[row + 1];
    while (true) {
      double best = Double.POSITIVE_INFINITY;
      double second = Double.POSITIVE_INFINITY;
      int chosen = first;
      for (int place = first; place < last; place++) {
        double value = costs[place] + prices[columns[place]];
        if (value < second) {
          second = value < best ? best : value;
          chosen = value < best ? place : chosen;
          best = value < best ? value : best;
        }
      }
      table.work += last - first;
      double bound = table.bounds[row];
      if (best <= bound) {
        int column = columns[chosen];
        int loser = table.rowOf[column];
        prices[column] += Math.min(Math.min(second, bound) - best + epsilon, LARGEST_BID * epsilon);
        table.assign(row, column, costs[chosen]);
        if (loser != Mates.FREE) {
          table.columnOf[loser] = Mates.FREE;
        }
        return loser;
      }
      table.refresh(row);
    }
  }
}
