package org.cpgr.alg.matching.kernel.assignment;

import java.util.Arrays;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.parallel.Parallel;

/**
 * Solves a {@link CostTable}, with each method under a budget of work.
 *
 * <ol>
 *   <li>{@link ShortestAugmentingPath} comes first, and solves most tables alone. Where it meets
 *       many ties, {@link EqualitySubgraphMatching} assigns many rows at once.
 *   <li>If the paths grow long, an {@link Auction} improves the prices, and paths finish exactly. A
 *       table that is not square is first made so by {@link DoubledTable}, unless its costs suit
 *       {@link TransposedTable}.
 *   <li>If that takes too long as well, the solver gives up, and its caller turns to {@link
 *       CostScaling}. That costs more on most tables, but its work grows slowly on all of them.
 * </ol>
 *
 * <p>Budgets are counted in <em>passes</em>, the work of reading the whole table once.
 */
final class TableSolver {
  /** Paths get so many passes over the arcs before an auction starts. */
  private static final int PASSES_BEFORE_AUCTION = 2;

  /** Where the auction needs a table of twice the size, they get so many more. */
  private static final int PASSES_BEFORE_DOUBLING = 8;

  /** The solver gives up after so many passes, about what cost scaling would take. */
  private static final int PASSES_BEFORE_SCALING = 192;

  /** Paths on the transposed table get so many passes. */
  private static final int PASSES_WHEN_TRANSPOSED = 64;

  /** A pass counts as at least so many arcs, since an auction has a fixed cost too. */
  private static final int SMALLEST_PASS = 256;

  /** Each round of the auction divides ε by this. */
  private static final int SCALING_FACTOR = 8;

  /** Below this share of the first ε, prices have no digits left to improve. */
  private static final double LEAST_EPSILON = 0x1p-44;

  /** With whole costs the auction ends at this ε, where rounding the prices frees few rows. */
  private static final double LEAST_WHOLE_EPSILON = 0x1p-6;

  /** Paths are tried again once ε is this share of the gap between a row's best values. */
  private static final double FINE_EPSILON = 0.01;

  /** Paths may meet so many ties, and one for every two rows, before tight arcs are matched. */
  private static final int FEW_TIES = 4096;

  private final CostTable table;
  private final ShortestAugmentingPath paths;
  private final Parallel job;
  private final WorkLog log;

  /** The rows to assign, of which the first {@link #added} are done. */
  private int[] free;

  private int added;

  /** The count of ties at which the tight arcs are matched next. */
  private long tiesAllowed;

  /** A moving mean of how far a path raises prices. */
  private double usualRise;

  private boolean hadAuction;

  private TableSolver(CostTable table, boolean rowsMayStayFree, Parallel job, WorkLog log) {
    this.table = table;
    this.log = log;
    this.job = job;
    paths = new ShortestAugmentingPath(table, rowsMayStayFree ? 0 : Double.POSITIVE_INFINITY, 0);
    free = ReducedCostSearch.spreadOut(table.rows);
    tiesAllowed = rowsMayStayFree ? Long.MAX_VALUE : FEW_TIES + table.rows.length / 2;
  }

  /**
   * Solves the table and returns true, or else gives up on it.
   *
   * @param mayGiveUp whether the caller can turn to cost scaling; if not, the result is true
   */
  static boolean solve(
      CostTable table, boolean rowsMayStayFree, boolean mayGiveUp, Parallel job, WorkLog log) {
    TableSolver solver = new TableSolver(table, rowsMayStayFree, job, log);
    long pass = Math.max(SMALLEST_PASS, table.arcs.arcCount() / 4L + table.columns.length);
    if (solver.addRows(PASSES_BEFORE_AUCTION * pass)) {
      return true;
    }
    if (!rowsMayStayFree && solver.isSquare()) {
      return solver.solveByAuction(mayGiveUp ? PASSES_BEFORE_SCALING * pass : Long.MAX_VALUE);
    }
    boolean mayDouble = DoubledTable.fits(table.arcs);
    if (solver.addRows(mayDouble ? PASSES_BEFORE_DOUBLING * pass : Long.MAX_VALUE)) {
      return true;
    }
    if (mayGiveUp) {
      AdditiveFit fit = new AdditiveFit(table);
      if (fit.isClose()) {
        // All rows want the same columns, and cost scaling takes half the time of an auction.
        return !rowsMayStayFree
            && TransposedTable.solve(table, fit, PASSES_WHEN_TRANSPOSED * pass, job, log);
      }
    }
    DoubledTable doubled = new DoubledTable(table, rowsMayStayFree, job);
    log.doubledTable += table.arcs.arcCount();
    if (!solve(doubled.square, false, mayGiveUp, job, log)) {
      return false;
    }
    doubled.copyBack();
    return true;
  }

  /**
   * Assigns free rows by augmenting paths, and returns whether all were done within that much work.
   */
  private boolean addRows(long allowed) {
    long start = table.work;
    while (added < free.length && table.work - start <= allowed) {
      long before = table.work;
      double rise = paths.add(free[added++]);
      log.shortestAugmentingPaths += table.work - before;
      usualRise += rise > 0 ? (rise - usualRise) / 16 : 0;
      // While the prices are far from optimal, an auction helps more than tight arcs do.
      if (paths.ties > tiesAllowed && (usualRise == 0 || hadAuction)) {
        start += matchOnTightArcs();
      }
      if (added % 64 == 0) {
        Parallel.checkInterrupt();
        job.report("assigning", table.rows.length - free.length + added, table.rows.length);
      }
    }
    return added == free.length;
  }

  /**
   * Alternates between matching the tight arcs and one search that makes more arcs tight, for as
   * long as that assigns many rows. Returns the work that it took.
   */
  private long matchOnTightArcs() {
    long start = table.work;
    for (int poorRounds = 0; poorRounds < 2 && added < free.length; ) {
      int before = free.length - added;
      log.equalitySubgraph += EqualitySubgraphMatching.grow(table, job);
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

  /** Returns whether no column will stay free. An auction could leave a price on such a column. */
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

  /** Returns whether the table was solved before the work on it reached the limit. */
  private boolean solveByAuction(long workLimit) {
    // Paths that raise no price are a plain matching, which an auction would only slow down.
    while (usualRise == 0 && table.work < workLimit) {
      if (addRows(table.columns.length)) {
        return true;
      }
    }
    if (table.work >= workLimit) {
      return false;
    }
    boolean whole = table.hasWholeCosts();
    Auction auction = new Auction(table, workLimit, log);
    // Powers of two keep the sums of whole numbers exact.
    double epsilon = auction.run(Math.scalb(1.0, Math.getExponent(usualRise)), true);
    double least = Math.max(epsilon * LEAST_EPSILON, whole ? LEAST_WHOLE_EPSILON : 0);
    hadAuction = true;
    while (epsilon > least && table.work < workLimit) {
      long before = table.work;
      epsilon = auction.run(Math.max(least, epsilon / SCALING_FACTOR), false);
      if (epsilon > least && epsilon < table.typicalValueGap() * FINE_EPSILON) {
        resumePaths(table.work - before);
        if (!auction.isWorthARound(free.length - added)) {
          break;
        }
      }
    }
    if (whole) {
      table.roundPrices();
    }
    return resumePaths(workLimit - table.work);
  }

  /** Frees the rows that lack a best column, and assigns them as {@link #addRows} does. */
  private boolean resumePaths(long allowed) {
    free = ReducedCostSearch.spreadOut(table.freeRowsBeyond(0));
    added = 0;
    tiesAllowed = paths.ties + FEW_TIES + table.rows.length / 2;
    return addRows(allowed);
  }
}
