package org.cpgr.alg.matching.kernel.assignment;

import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.parallel.Parallel;

/**
 * Bertsekas' auction on a square table: a free row takes its best column, and raises the price by
 * its lead over the second best and a step ε. Rounds with ever smaller steps find nearly right
 * prices far sooner than cheapest paths do. They only prepare those paths, so nothing here needs to
 * be exact, or even to finish.
 */
final class Auction {
  /** A bid is at most so many steps, so that a prohibitive cost does not get into the prices. */
  private static final double LONGEST_BID = 64;

  /** After so many bids a row, the step is taken to be too small for the way that is left. */
  private static final int PATIENCE = 3;

  /** A round ends after so many bids a row in any case. */
  private static final int MOST_BIDS = 192;

  /** A round ends when only one row in so many is free, since the last ones take the most bids. */
  private static final int STRAGGLERS = 1000;

  private final CostTable table;
  private final double[] prices;
  private double step;

  Auction(CostTable table) {
    this.table = table;
    prices = table.prices;
  }

  /**
   * Runs a round with this step, or with a larger one if it may grow and proves too small.
   *
   * @return the step that it ended with
   */
  double run(double firstStep, boolean mayGrow) {
    step = firstStep;
    int[] free = table.freeRowsBeyond(step);
    long patience = (long) PATIENCE * table.rows.length;
    long bids = 0;
    for (int count = free.length; isWorthARound(count); ) {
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
        step *= 4;
        bids = 0;
      } else if (bids > (long) MOST_BIDS * table.rows.length) {
        break;
      }
    }
    return step;
  }

  boolean isWorthARound(int freeRows) {
    return freeRows > table.rows.length / STRAGGLERS;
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
        prices[column] += Math.min(Math.min(second, bound) - best + step, LONGEST_BID * step);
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
