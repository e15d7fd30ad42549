package org.cpgr.alg.matching.kernel.assignment;

import java.util.Arrays;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.parallel.Parallel;

/**
 * Solves a {@link CostTable}. Cheapest paths come first, and settle most tables alone. Where they
 * grow long, an {@link Auction} improves the prices until they are short again.
 */
final class TableSolver {
  /** Paths get so many passes over the arcs before an auction starts. */
  private static final int PASSES_BEFORE_AUCTION = 2;

  /** Where the auction needs a table of twice the size, they get so many more. */
  private static final int PASSES_BEFORE_MIRROR = 8;

  private static final int STEP_RATIO = 8;

  /** Below this share of the first step, prices have no digits left to improve. */
  private static final double LEAST_STEP = 0x1p-44;

  /** With whole costs, rounding the prices of this step costs few rows their column. */
  private static final double LEAST_WHOLE_STEP = 0x1p-6;

  /** Paths are tried again once the step is this share of what parts a row's best columns. */
  private static final double FINE_STEP = 0.01;

  /** Paths may meet so many ties, and one for every two rows, before they go in bulk. */
  private static final int FEW_TIES = 4096;

  private final CostTable table;
  private final ShortestAugmentingPath paths;
  private final Parallel job;
  private int[] free;
  private int added;

  /** How many ties paths may have met before they go in bulk. */
  private long tiesAllowed;

  /** A moving mean of how far a path raises prices. */
  private double usualRise;

  private boolean hadAuction;

  private TableSolver(CostTable table, boolean rowsMayStayFree, Parallel job) {
    this.table = table;
    this.job = job;
    paths = new ShortestAugmentingPath(table, rowsMayStayFree);
    free = table.rows;
    tiesAllowed = rowsMayStayFree ? Long.MAX_VALUE : FEW_TIES + table.rows.length / 2;
  }

  static void solve(CostTable table, boolean rowsMayStayFree, Parallel job) {
    TableSolver solver = new TableSolver(table, rowsMayStayFree, job);
    long pass = table.arcs.arcCount() / 4L + table.columns.length;
    if (solver.addRows(PASSES_BEFORE_AUCTION * pass)) {
      return;
    }
    if (!rowsMayStayFree && solver.isSquare()) {
      solver.alternate();
    } else if (!solver.addRows(
        DoubledTable.fits(table.arcs) ? PASSES_BEFORE_MIRROR * pass : Long.MAX_VALUE)) {
      DoubledTable mirror = new DoubledTable(table, rowsMayStayFree, job);
      solve(mirror.square, false, job);
      mirror.copyBack();
    }
  }

  /** Returns whether all rows were added within that much work. */
  private boolean addRows(long allowed) {
    long start = table.work;
    while (added < free.length && table.work - start <= allowed) {
      double rise = paths.add(free[added++]);
      usualRise += rise > 0 ? (rise - usualRise) / 16 : 0;
      // While prices are far from right, an auction gets there sooner than rounds of ties do.
      if (paths.ties > tiesAllowed && (usualRise == 0 || hadAuction)) {
        start += settleTies();
      }
      if (added % 64 == 0) {
        Parallel.checkInterrupt();
        job.report("assigning", table.rows.length - free.length + added, table.rows.length);
      }
    }
    return added == free.length;
  }

  /** Adds rows in bulk for as long as that pays, and returns the work that it took. */
  private long settleTies() {
    long start = table.work;
    for (int poorRounds = 0; poorRounds < 2 && added < free.length; ) {
      int before = free.length - added;
      EqualitySubgraphMatching.grow(table, job);
      keepFreeRows();
      if (free.length > 0) {
        paths.addOneOf(free);
        keepFreeRows();
      }
      poorRounds = before - free.length > Math.max(1, before / 8) ? 0 : poorRounds + 1;
    }
    tiesAllowed = 2 * paths.ties;
    return table.work - start;
  }

  private void keepFreeRows() {
    free =
        Arrays.stream(free, added, free.length)
            .filter(row -> table.columnOf[row] == Mates.FREE)
            .toArray();
    added = 0;
  }

  /** An auction leaves prices on columns that end up free, so there must be none. */
  private boolean isSquare() {
    boolean[] wanted = new boolean[table.prices.length];
    int[] heads = table.arcs.heads();
    int count = 0;
    for (int arc = 0, arcs = table.arcs.arcCount(); arc < arcs; arc++) {
      count += wanted[heads[arc]] ? 0 : 1;
      wanted[heads[arc]] = true;
    }
    return count == table.rows.length;
  }

  private void alternate() {
    // Paths that raise no price are a plain matching, which an auction would only slow down.
    while (usualRise == 0) {
      if (addRows(table.columns.length)) {
        return;
      }
    }
    boolean whole = hasWholeCosts();
    Auction auction = new Auction(table);
    // Powers of two keep the sums of whole numbers exact.
    double step = auction.run(Math.scalb(1.0, Math.getExponent(usualRise)), true);
    double least = Math.max(step * LEAST_STEP, whole ? LEAST_WHOLE_STEP : 0);
    hadAuction = true;
    while (step > least) {
      long before = table.work;
      step = auction.run(Math.max(least, step / STEP_RATIO), false);
      if (step > least && step < table.typicalLead() * FINE_STEP) {
        resumePaths(table.work - before);
        if (!auction.isWorthARound(free.length - added)) {
          break;
        }
      }
    }
    if (whole) {
      table.roundPrices();
    }
    resumePaths(Long.MAX_VALUE);
  }

  private boolean hasWholeCosts() {
    return Arrays.stream(table.arcs.weights(), 0, table.arcs.arcCount())
        .allMatch(weight -> weight == Math.rint(weight));
  }

  private void resumePaths(long allowed) {
    free = table.freeRowsBeyond(0);
    added = 0;
    tiesAllowed = paths.ties + FEW_TIES + table.rows.length / 2;
    addRows(allowed);
  }
}
