package org.cpgr.spark;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.cpgr.alg.shortestpath.DistanceMatrix;

/** The rows (src, dst, distance) of a range of sources, searched a batch at a time on demand. */
final class DistanceRows implements Iterator<Row> {
  /** If a task on each core holds two batches, of 4 bytes a distance, they take a quarter. */
  private static final int HEAP_PER_DISTANCE = 32;

  private static final int WIDEST_BATCH = 512;

  private final ExecutorGraph graph;
  private final Object[] ids;
  private final int end;
  private final int batchWidth;
  private DistanceMatrix batch;
  private int batchStart;
  private int source;
  private int target;

  DistanceRows(ExecutorGraph graph, Object[] ids, SourceRange range) {
    this.graph = graph;
    this.ids = ids;
    this.end = range.to();
    Runtime runtime = Runtime.getRuntime();
    long distancesHeld = runtime.maxMemory() / HEAP_PER_DISTANCE / runtime.availableProcessors();
    this.batchWidth = (int) Math.min(WIDEST_BATCH, 1 + distancesHeld / (1 + ids.length));
    this.source = range.from();
    this.batchStart = source;
    this.batch = searchBatch();
  }

  private DistanceMatrix searchBatch() {
    return graph.distancesFrom(
        IntStream.range(source, Math.min(end, source + batchWidth)).toArray());
  }

  /** Moves on to the next pair of different vertices that a path joins. */
  @Override
  public boolean hasNext() {
    while (source < end) {
      if (source == batchStart + batchWidth) {
        batch = searchBatch();
        batchStart = source;
      }
      for (; target < ids.length; target++) {
        if (batch.distance(source - batchStart, target) > 0) {
          return true;
        }
      }
      source++;
      target = 0;
    }
    return false;
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int distance = batch.distance(source - batchStart, target);
    return RowFactory.create(ids[source], ids[target++], distance);
  }
}
