package org.cpgr.alg.shortestpath.kernel;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.cpgr.alg.shortestpath.kernel.DistanceEngine.RowWorker;

/** One thread's reusable rows of distances, with -1 for a vertex out of reach. */
public final class RowBatch {
  private final RowWorker worker;
  private final int[][] rows;
  private int first;
  private int size;

  /** Makes room for {@code batchSize} rows. */
  public RowBatch(RowWorker worker, int batchSize, int vertexCount) {
    this.worker = worker;
    this.rows = new int[batchSize][vertexCount];
  }

  /** Computes the rows of one batch of the sources, in place of the last. */
  public void compute(int[] sources, int batch) {
    first = batch * rows.length;
    size = Math.min(rows.length, sources.length - first);
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], -1);
    }
    worker.fill(Arrays.copyOfRange(sources, first, first + size), rows);
  }

  /** Hands over each row with its index in the sources. */
  public void forEach(ObjIntConsumer<int[]> withIndex) {
    for (int i = 0; i < size; i++) {
      withIndex.accept(rows[i], first + i);
    }
  }
}
