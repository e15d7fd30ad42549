package org.cpgr.alg.shortestpath.cache;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Rows of the distance matrix, with prefetching. Each row that is used allows a few more to be
 * computed ahead. A loop over all rows therefore soon runs on wide batches of the multi-source
 * search, while scattered queries cost only a constant factor more than their own rows. When the
 * cache is full, the oldest batch is dropped.
 */
public final class RowCache {
  private static final int ROWS_EARNED_BY_USE = 16;
  private static final int NARROWEST_BATCH = 64;
  private static final int WIDEST_BATCH = 2048;

  private final RowSource searches;
  private final int capacity;
  private final AtomicLong earned = new AtomicLong();
  private final Deque<int[]> oldestFirst = new ArrayDeque<>();
  private int held;

  /** Read without a lock: a thread that sees a stale null only takes the slow way. */
  private final @Nullable Row[] rows;

  /** The distances from one vertex. */
  static final class Row {
    private final IntToDoubleFunction distances;
    private boolean used;

    private Row(IntToDoubleFunction distances) {
      this.distances = distances;
    }

    double distance(int target) {
      return distances.applyAsDouble(target);
    }
  }

  /** Keeps at most {@code capacity} rows. */
  public RowCache(int vertexCount, int capacity, RowSource searches) {
    this.rows = new Row[vertexCount];
    this.capacity = capacity;
    this.searches = searches;
  }

  /** Returns a row if it is held. Any thread may call this at any time. */
  @Nullable Row find(int source) {
    Row row = rows[source];
    if (row != null && !row.used) {
      row.used = true;
      earned.addAndGet(ROWS_EARNED_BY_USE);
    }
    return row;
  }

  /** Returns a row, computing it and some after it if need be. Calls must not overlap. */
  Row load(int source) {
    Row row = find(source);
    while (row == null) {
      compute(missingFrom(source, nextBatchSize()));
      row = find(source);
    }
    return row;
  }

  private int nextBatchSize() {
    int widest = Math.max(1, Math.min(WIDEST_BATCH, capacity / 2));
    int width = (int) Math.min(earned.get(), widest);
    if (width < Math.min(NARROWEST_BATCH, widest)) {
      return 1;
    }
    earned.updateAndGet(rowsLeft -> Math.min(rowsLeft - width, widest));
    return width;
  }

  private int[] missingFrom(int first, int most) {
    IntArrayList missing = new IntArrayList();
    for (int step = 0; step < rows.length && missing.size() < most; step++) {
      int source = (first + step) % rows.length;
      if (rows[source] == null) {
        missing.add(source);
      }
    }
    return missing.toIntArray();
  }

  private void compute(int[] sources) {
    while (held > 0 && held + sources.length > capacity) {
      for (int source : oldestFirst.remove()) {
        rows[source] = null;
        held--;
      }
    }
    List<IntToDoubleFunction> found = searches.rows(sources);
    for (int i = 0; i < sources.length; i++) {
      rows[sources[i]] = new Row(found.get(i));
    }
    oldestFirst.add(sources);
    held += sources.length;
  }
}
