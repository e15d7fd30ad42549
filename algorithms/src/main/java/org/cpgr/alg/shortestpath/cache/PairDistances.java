package org.cpgr.alg.shortestpath.cache;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntToDoubleFunction;
import org.cpgr.core.util.InterruptibleLock;

/**
 * Answers distance queries one pair at a time without searching anew for each. A pair costs a
 * search of its own only if neither end has come up lately; a source that comes again gets its row
 * computed, and a target its column. Thread-safe.
 */
public final class PairDistances {
  private final RowCache rows;
  private final RowCache columns;
  private final OnePair searchPair;
  private final InterruptibleLock loading = new InterruptibleLock();

  /** How often each end has come up in the pairs that were searched singly since the last load. */
  private final Int2IntOpenHashMap lateSources = new Int2IntOpenHashMap();

  private final Int2IntOpenHashMap lateTargets = new Int2IntOpenHashMap();
  private final int pairsPerRow;

  /** Searches for one pair alone. */
  @FunctionalInterface
  public interface OnePair {
    /** Returns the distance, or infinity. */
    double distance(int source, int target);
  }

  private enum Remedy {
    ROW,
    COLUMN,
    PAIR
  }

  /**
   * Takes the caches of the graph and of its transpose, which may be one and the same, and how many
   * single searches from one end show that its row will pay.
   */
  public PairDistances(RowCache rows, RowCache columns, OnePair searchPair, int pairsPerRow) {
    this.pairsPerRow = pairsPerRow;
    this.rows = rows;
    this.columns = columns;
    this.searchPair = searchPair;
  }

  /** Returns the distance, or infinity if there is no path. */
  public double between(int source, int target) {
    RowCache.Row row = rows.find(source);
    if (row != null) {
      return row.distance(target);
    }
    RowCache.Row column = columns.find(target);
    return column != null ? column.distance(source) : afterMiss(source, target);
  }

  /** Returns the distances from one vertex. */
  public IntToDoubleFunction row(int source) {
    return loading.holding(() -> rows.load(source))::distance;
  }

  private double afterMiss(int source, int target) {
    return switch (choose(source, target)) {
      case ROW -> loading.holding(() -> rows.load(source)).distance(target);
      case COLUMN -> loading.holding(() -> columns.load(target)).distance(source);
      case PAIR -> searchPair.distance(source, target);
    };
  }

  private synchronized Remedy choose(int source, int target) {
    Remedy remedy =
        lateSources.addTo(source, 1) >= pairsPerRow
            ? Remedy.ROW
            : lateTargets.addTo(target, 1) >= pairsPerRow ? Remedy.COLUMN : Remedy.PAIR;
    if (remedy != Remedy.PAIR) {
      lateSources.clear();
      lateTargets.clear();
    }
    return remedy;
  }
}
