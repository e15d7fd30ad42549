package org.cpgr.alg.shortestpath.cache;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import org.cpgr.core.util.InterruptibleLock;
import org.jspecify.annotations.Nullable;

/**
 * Answers distance queries one pair at a time. Pairs are searched singly, until those from one
 * source have cost as much as its row of the distance matrix, or those to one target as much as its
 * column. That row or column is then computed and kept. All three ways must give the same bits.
 * Thread-safe.
 */
public final class PairDistances {
  private final RowCache rows;
  private final RowCache columns;
  private final @Nullable PairSearch pairSearch;
  private final double costOfColumn;
  private final InterruptibleLock loading = new InterruptibleLock();

  /** What the single searches have cost since a row or a column was last computed, by each end. */
  private final Int2DoubleOpenHashMap sourceCosts = new Int2DoubleOpenHashMap();

  private final Int2DoubleOpenHashMap targetCosts = new Int2DoubleOpenHashMap();

  /**
   * The result of a single search.
   *
   * @param distance infinite if there is no path
   * @param cost the work of the search, where 1 is that of a row
   */
  public record Found(double distance, double cost) {}

  /** Searches for one pair alone. */
  @FunctionalInterface
  public interface PairSearch {
    /** Returns the distance and what finding it has cost. */
    Found search(int source, int target);
  }

  private enum Method {
    ROW,
    COLUMN,
    PAIR
  }

  /** Takes the rows and the columns, which are one cache for an undirected graph. */
  public PairDistances(
      RowCache rows, RowCache columns, @Nullable PairSearch pairSearch, double costOfColumn) {
    this.rows = rows;
    this.columns = columns;
    this.pairSearch = pairSearch;
    this.costOfColumn = costOfColumn;
  }

  /** Returns an instance that reads every distance from the row of its source. */
  public static PairDistances byRows(RowCache rows) {
    return new PairDistances(rows, rows, null, Double.POSITIVE_INFINITY);
  }

  /** Returns the distance, or infinity if there is no path. */
  public double between(int source, int target) {
    RowCache.Row row = rows.find(source);
    return row != null ? row.distance(target) : withoutRow(source, target);
  }

  private double withoutRow(int source, int target) {
    if (pairSearch == null) {
      return load(rows, source).distance(target);
    }
    RowCache.Row column = columns.find(target);
    if (column != null) {
      return column.distance(source);
    }
    return switch (choose(source, target)) {
      case ROW -> load(rows, source).distance(target);
      case COLUMN -> load(columns, target).distance(source);
      case PAIR -> charge(source, target, pairSearch.search(source, target));
    };
  }

  private RowCache.Row load(RowCache cache, int vertex) {
    return loading.holding(() -> cache.load(vertex));
  }

  private synchronized Method choose(int source, int target) {
    boolean hasPaidForRow = sourceCosts.get(source) >= 1;
    if (!hasPaidForRow && targetCosts.get(target) < costOfColumn) {
      return Method.PAIR;
    }
    sourceCosts.clear();
    targetCosts.clear();
    return hasPaidForRow ? Method.ROW : Method.COLUMN;
  }

  private synchronized double charge(int source, int target, Found found) {
    sourceCosts.addTo(source, found.cost());
    targetCosts.addTo(target, found.cost());
    return found.distance();
  }
}
