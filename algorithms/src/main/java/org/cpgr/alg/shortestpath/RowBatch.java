package org.cpgr.alg.shortestpath;

import java.util.Arrays;
import org.cpgr.alg.shortestpath.AllPairsDistances.RowConsumer;
import org.cpgr.alg.shortestpath.DistanceEngine.RowWorker;

/** One thread's reusable rows of distances. */
final class RowBatch {
  private final RowWorker worker;
  private final int[][] rows;
  private int first;
  private int size;

  RowBatch(RowWorker worker, int batchSize, int vertexCount) {
    this.worker = worker;
    this.rows = new int[batchSize][vertexCount];
  }

  /** Computes the rows of the numbered batch of the sources. */
  void compute(int[] sources, int batch) {
    first = batch * rows.length;
    size = Math.min(rows.length, sources.length - first);
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], AllPairsDistances.UNREACHABLE);
    }
    worker.fill(Arrays.copyOfRange(sources, first, first + size), rows);
  }

  /** Hands over each row with its index in the sources. */
  void forEach(RowConsumer byIndex) {
    for (int i = 0; i < size; i++) {
      byIndex.accept(first + i, rows[i]);
    }
  }
}
