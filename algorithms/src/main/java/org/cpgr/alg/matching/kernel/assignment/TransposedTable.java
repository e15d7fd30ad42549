package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.parallel.Parallel;

/**
 * Solves a table with spare columns whose costs are close to a sum of a term for the row and a term
 * for the column, such as priorities. Every row must be able to get a column.
 *
 * <p>Searched from a row, such a table is slow: each search crosses all assigned rows to find the
 * cheapest free column. But every row is assigned in the end, so the row terms do not matter, and
 * what remains is a vertex-weighted matching. The greedy algorithm of the transversal matroid
 * solves that: take the columns from the cheapest on, and keep each that can be matched to
 * <em>any</em> free row. With k rows free, such a search covers about 1/k of the table.
 *
 * <p>{@link ShortestAugmentingPath} does just this on the transposed table, if its first prices
 * cancel the row terms and a column pays a penalty for staying free. The terms of the {@link
 * AdditiveFit} affect only the time: a result that assigns every row is optimal for any costs.
 */
final class TransposedTable {

  /** Distances of real costs tie if they differ by at most so many units in the last place. */
  private static final int ROUNDING_ULPS = 8;

  private TransposedTable() {}

  /** Returns whether the table was solved within that much work. If not, it is unchanged. */
  static boolean solve(CostTable table, AdditiveFit fit, long budget, Parallel job, WorkLog log) {
    fit.smooth();
    CostTable transposed = new CostTable(fit.byColumn, table.sign, job);
    // The shortlists were made at prices of 0, so no price may be below that.
    DoubleSummaryStatistics rowTerms =
        Arrays.stream(table.rows).mapToDouble(row -> fit.rowTerms[row]).summaryStatistics();
    for (int row : table.rows) {
      transposed.prices[row] = rowTerms.getMax() - fit.rowTerms[row];
    }
    int[] columns = transposed.rows.clone();
    IntArrays.stableSort(columns, (a, b) -> Double.compare(fit.columnTerms[a], fit.columnTerms[b]));
    double highest = fit.columnTerms[columns[columns.length - 1]];
    double penalty = rowTerms.getMax() + highest + (highest - fit.columnTerms[columns[0]]);
    // Nearly all distances tie, and a search can stop early only if it sees that.
    double roundingError = table.hasWholeCosts() ? 0 : ROUNDING_ULPS * Math.ulp(penalty);
    ShortestAugmentingPath paths = new ShortestAugmentingPath(transposed, penalty, roundingError);
    for (int i = 0; i < columns.length && transposed.work <= budget; i++) {
      paths.add(columns[i]);
      if (i % 64 == 0) {
        Parallel.checkInterrupt();
        job.report("assigning", i, columns.length);
      }
    }
    log.transposedTable += transposed.work;
    if (transposed.work > budget || !isSolution(transposed, table.rows, penalty)) {
      return false;
    }
    table.clear();
    for (int row : table.rows) {
      int column = transposed.rowOf[row];
      table.assign(row, column, transposed.paid[column]);
      table.prices[column] = Math.max(0, penalty - transposed.valueOf(column));
    }
    return true;
  }

  /**
   * Returns whether every row is assigned, and at full precision. A prohibitive cost that got into
   * the terms would make the prices so large that their rounding blurs the costs in use.
   */
  private static boolean isSolution(CostTable transposed, int[] rows, double penalty) {
    double costs = 0;
    double largest = Math.abs(penalty);
    for (int row : rows) {
      if (transposed.rowOf[row] == Mates.FREE) {
        return false;
      }
      costs += Math.abs(transposed.paid[transposed.rowOf[row]]);
      largest = Math.max(largest, transposed.prices[row]);
    }
    return largest <= costs;
  }
}
