package org.cpgr.spark;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.cpgr.core.UnsuitableWeightsException;

/** The rows (src, dst, distance) of a range of sources, searched a batch at a time on demand. */
final class DistanceRows implements Iterator<Row> {
  /** One batch on each core takes this part of the heap. A task holds two while it searches. */
  private static final int HEAP_PER_BYTE = 8;

  private static final int WIDEST_BATCH = 512;

  private final ExecutorGraph graph;
  private final Object[] ids;
  private final double weightFactor;
  private final int end;
  private final int batchWidth;
  private List<double[]> batch;
  private int batchStart;
  private int source;
  private int target;

  /** The weights of the graph have been multiplied by the factor, which the rows undo. */
  DistanceRows(ExecutorGraph graph, Object[] ids, SourceRange range, double weightFactor) {
    this.weightFactor = weightFactor;
    this.graph = graph;
    this.ids = ids;
    this.end = range.to();
    Runtime runtime = Runtime.getRuntime();
    long distancesHeld =
        runtime.maxMemory() / HEAP_PER_BYTE / Double.BYTES / runtime.availableProcessors();
    this.batchWidth = (int) Math.min(WIDEST_BATCH, 1 + distancesHeld / (1 + ids.length));
    this.source = range.from();
    this.batchStart = source;
    this.batch = searchBatch();
  }

  private List<double[]> searchBatch() {
    try {
      return graph.distancesFrom(
          IntStream.range(source, Math.min(end, source + batchWidth)).toArray());
    } catch (UnsuitableWeightsException refusal) {
      throw new UnsuitableWeightsException(refusal.describe(vertex -> ids[vertex].toString()));
    }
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
        if (target != source && batch.get(source - batchStart)[target] < Double.POSITIVE_INFINITY) {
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
    double distance = batch.get(source - batchStart)[target] / weightFactor;
    Object cell = graph.isWeighted() ? (Object) distance : (Object) (int) distance;
    return RowFactory.create(ids[source], ids[target++], cell);
  }
}
