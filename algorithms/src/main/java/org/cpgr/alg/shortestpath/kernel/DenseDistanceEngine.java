package org.cpgr.alg.shortestpath.kernel;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;

/**
 * Runs one {@link DenseBfs} for each source, on a square bit matrix. It prepares only the
 * transpose, so it also serves small graphs, whose rows are single words.
 */
final class DenseDistanceEngine implements DistanceEngine {
  private final BitMatrix out;
  private final BitMatrix in;
  private final int leftCount;

  /**
   * Takes a square matrix. If it was made from a bipartite graph, {@code leftCount} is the size of
   * the left side, and otherwise 0.
   */
  DenseDistanceEngine(BitGraph graph, int leftCount) {
    this.out = graph.matrix();
    this.in = graph.transpose().bits().matrix();
    this.leftCount = leftCount;
  }

  @Override
  public int batchCount() {
    return SourceRanges.batchCount(out.rowCount(), BATCH);
  }

  @Override
  public Supplier<SumWorker> sumWorkers() {
    return () -> {
      DenseBfs search = new DenseBfs(out, in, leftCount);
      return (batch, sums) -> {
        int end = Math.min(out.rowCount(), (batch + 1) * BATCH);
        for (int source = batch * BATCH; source < end; source++) {
          search.start(source);
          for (int level = 1; search.advance(); level++) {
            sums.startLevel(level);
            sums.addTargets(source, search.frontierSize());
            sums.addPairs(search.frontierSize());
          }
        }
      };
    };
  }

  @Override
  public Supplier<RowWorker> rowWorkers() {
    return () -> {
      DenseBfs search = new DenseBfs(out, in, leftCount);
      int[] reached = new int[out.rowCount()];
      return (sources, rows) -> {
        for (int i = 0; i < sources.length; i++) {
          search.start(sources[i]);
          rows[i][sources[i]] = 0;
          for (int level = 1; search.advance(); level++) {
            int count = BitMatrix.listBits(search.frontier(), 0, reached, 0);
            for (int j = 0; j < count; j++) {
              rows[i][reached[j]] = level;
            }
          }
        }
      };
    };
  }

  @Override
  public int[] sourceOrder() {
    return IntStream.range(0, out.rowCount()).toArray();
  }

  @Override
  public long bytesPerWorker() {
    return (Integer.BYTES + 1L) * out.rowCount();
  }
}
