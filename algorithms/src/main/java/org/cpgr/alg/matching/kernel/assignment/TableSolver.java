package org.cpgr.alg.matching.kernel.assignment;

import java.util.Arrays;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.internal.Parallel;

/**
 * Solves a {@link CostTable}. Cheapest paths come first, and settle most tables alone. Where they
 * grow long, an {@link Auction} improves the prices until they are short again.
 */
final class TableSolver {
  /** Paths get so many passes over the arcs before an auction starts. */
  private static final double PASSES_BEFORE_AUCTION = 2;

  /** Without the auction they get so many, which is about what a flow would cost. */
  private static final int PASSES_BEFORE_FLOW = 60;

  private static final int STEP_RATIO = 4;

  /** Below this share of the first step, prices have no digits left to improve. */
  private static final double LEAST_STEP = 0x1p-44;

  private static final int FEW_TIES = 4096;

  private final CostTable table;
  private final CheapestPaths paths;
  private final Parallel job;
  private int[] free;
  private int added;
  private long tiesAllowed;

  /** A moving mean of how far a path raises prices. */
  private double usualRise;

  private TableSolver(CostTable table, boolean rowsMayStayFree, Parallel job) {
    this.table = table;
    this.job = job;
    paths = new CheapestPaths(table, rowsMayStayFree);
    free = table.rows;
    tiesAllowed = rowsMayStayFree ? Long.MAX_VALUE : FEW_TIES + table.rows.length / 2;
  }

  /** Returns false if it gave up, since a flow would be faster. */
  static boolean solve(CostTable table, boolean rowsMayStayFree, Parallel job) {
    TableSolver solver = new TableSolver(table, rowsMayStayFree, job);
    long arcs = table.arcs.arcCount();
    if (solver.addRows((long) (PASSES_BEFORE_AUCTION * (arcs / 4 + table.columns.length)))) {
      return true;
    }
    if (!rowsMayStayFree && solver.isSquare()) {
      solver.alternate();
      return true;
    }
    return solver.addRows(FlowNetwork.fits(arcs) ? PASSES_BEFORE_FLOW * arcs : Long.MAX_VALUE);
  }

  /** Returns whether all rows were added within that much work. */
  private boolean addRows(long allowed) {
    long start = table.work;
    while (added < free.length && table.work - start <= allowed) {
      double rise = paths.add(free[added++]);
      usualRise += rise > 0 ? (rise - usualRise) / 16 : 0;
      if (paths.ties > tiesAllowed) {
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
      TightMatching.grow(table, job);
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
    boolean whole = Arrays.stream(table.arcs.weights()).allMatch(w -> w == Math.rint(w));
    Auction auction = new Auction(table);
    // Powers of two keep the sums of whole numbers exact.
    double first = auction.run(Math.scalb(1.0, Math.getExponent(usualRise)), true);
    double least = Math.max(first * LEAST_STEP, whole ? 1.0 / 16 : 0);
    for (double step = first / STEP_RATIO; step >= least; step /= STEP_RATIO) {
      long before = table.work;
      auction.run(step, false);
      if (step < table.typicalLead() * 0.01 && finish(false, table.work - before)) {
        break;
      }
    }
    finish(whole, Long.MAX_VALUE);
    if (whole) {
      table.roundPrices();
    }
  }

  private boolean finish(boolean rounded, long allowed) {
    if (rounded) {
      table.roundPrices();
    }
    free = table.freeRowsBeyond(0);
    added = 0;
    return addRows(allowed);
  }
}
